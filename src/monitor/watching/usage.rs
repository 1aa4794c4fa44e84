//! The functions and types that followed queries use, at any remove.

use std::cell::RefCell;
use std::collections::HashSet;

use pgrx::pg_sys::{self, Oid};

use crate::monitor::lapses::QUERY_NAME_START;
use crate::pg::{self, CatalogObject};

/// The catalogs by way of which a query can use a function. A type can also be that of a column, or part of another.
const TO_FUNCTIONS: &[Oid] = &[pg_sys::ProcedureRelationId, pg_sys::OperatorRelationId];
const TO_TYPES: &[Oid] =
    &[pg_sys::ProcedureRelationId, pg_sys::OperatorRelationId, pg_sys::TypeRelationId, pg_sys::RelationRelationId];

#[derive(Default)]
struct Usage {
    objects: HashSet<CatalogObject>,
    /// What bodies in strings call. A function may yet be given one of these names.
    names: HashSet<String>,
}

/// The name before each opening parenthesis of a body. The catalog does not know what a body in a string calls.
fn called_names(source: &str) -> HashSet<String> {
    let last_name = |before: &str| match before.trim_end().strip_suffix('"') {
        Some(inside) => Some(inside.replace("\"\"", "\0").rsplit('"').next()?.replace('\0', "\"")),
        None => {
            let is_in_name = |letter: char| letter.is_ascii_alphanumeric() || letter == '_' || !letter.is_ascii();
            Some(before.trim_end().rsplit(|letter| !is_in_name(letter)).next()?.to_ascii_lowercase())
        }
    };
    source.split_inclusive('(').filter_map(|part| last_name(part.strip_suffix('(')?)).collect()
}

impl Usage {
    fn of(queries: &[Oid], classes: &[Oid]) -> Self {
        Self::from(queries.iter().flat_map(|query| CatalogObject::function(*query).needs()).collect(), classes)
    }

    fn from(mut needed: Vec<CatalogObject>, classes: &[Oid]) -> Self {
        let mut usage = Self::default();
        while let Some(next) = needed.pop() {
            pgrx::check_for_interrupts!();
            let is_users = next.oid.to_u32() >= pg_sys::FirstNormalObjectId;
            if !is_users || !classes.contains(&next.class) || !usage.objects.insert(next) {
                continue;
            }
            let source = (next.class == pg_sys::ProcedureRelationId).then(|| pg::function_source(next.oid)).flatten();
            for name in called_names(&source.unwrap_or_default()) {
                needed.extend(pg::functions_between(&name, &name).into_iter().map(CatalogObject::function));
                usage.names.insert(name);
            }
            needed.extend(next.needs());
        }
        usage
    }
}

fn all_queries() -> Vec<Oid> {
    pg::functions_between(QUERY_NAME_START, &format!("{QUERY_NAME_START}~"))
}

pub fn uses(query: Oid, object: CatalogObject) -> bool {
    let classes = if object.class == pg_sys::ProcedureRelationId { TO_FUNCTIONS } else { TO_TYPES };
    Usage::of(&[query], classes).objects.contains(&object)
}

pub fn calls_by_name(query: Oid, name: &str) -> bool {
    Usage::of(&[query], TO_FUNCTIONS).names.contains(name)
}

/// Keeps others from redefining some objects and all that those use, until this transaction ends and they can see the
/// query that has `needed` them.
pub fn keep_meanings(needed: &[CatalogObject]) {
    let mut kept = HashSet::new();
    // What has been redefined during a wait may use something else now.
    loop {
        let Usage { mut objects, .. } = Usage::from(needed.to_vec(), TO_TYPES);
        objects.retain(|object| object.class != pg_sys::RelationRelationId && kept.insert(*object));
        if objects.is_empty() {
            return;
        }
        objects.iter().for_each(|object| pg::keep_meaning(object.oid));
    }
}

/// The functions of the followed queries that use an object.
pub fn users(object: CatalogObject) -> Vec<Oid> {
    all_queries().into_iter().filter(|query| uses(*query, object)).collect()
}

/// Asks about the functions that any query uses. They are remembered while no relation changes: a new query comes with
/// triggers, and [`note_command`] announces the rest.
fn ask(question: impl FnOnce(&Usage) -> bool) -> bool {
    thread_local!(static KNOWN: RefCell<(u64, Usage)> = RefCell::default());
    let version = pg::relations_version();
    if KNOWN.with_borrow(|(as_of, _)| *as_of != version) {
        KNOWN.set((version, Usage::of(&all_queries(), TO_FUNCTIONS)));
    }
    KNOWN.with_borrow(|(_, usage)| question(usage))
}

pub fn is_function_used(function: Oid) -> bool {
    ask(|usage| usage.objects.contains(&CatalogObject::function(function)))
}

/// Has all backends look again, if a command has changed a function that is used, or given one a name that is called.
pub fn note_command(has_changed_used_function: bool, new_name: Option<String>) {
    if has_changed_used_function || new_name.is_some_and(|name| ask(|usage| usage.names.contains(&name))) {
        pg::raise_relations_version();
    }
}
