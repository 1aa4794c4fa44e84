//! Giving the objects of a monitor another name, schema or owner. They are locked by then.

use pgrx::pg_sys::{NAMEDATALEN, Oid};

use crate::monitor::definition::{Objects, Part};
use crate::pg::{self, Field, Relation, View, define, quoted};

fn alter(relation: Oid, change: &str) {
    Relation::of(relation).inspect(|relation| define(&format!("ALTER TABLE {relation} {change}")));
}

/// The indexes and the sequence of a table, each with what follows the table's name in its own, if it starts so.
fn companions(table: &Relation) -> Vec<(Oid, String)> {
    let sql = "SELECT indexrelid FROM pg_index WHERE indrelid = $1
        UNION SELECT objid FROM pg_depend
        WHERE (classid, refclassid, refobjid, deptype) = ('pg_class'::regclass, classid, $1, 'i')
            AND (SELECT relkind FROM pg_class WHERE oid = objid) = 'S'";
    let mut found = Vec::new();
    pg::query(View::Latest, sql, &[Field::of_oid(table.oid)], |row| {
        let companion = row.get(0).oid()?.and_then(Relation::of);
        found.extend(companion.and_then(|own| Some((own.oid, own.name.strip_prefix(&table.name)?.to_string()))));
        Ok(())
    });
    found
}

/// `name` if it is free and short enough, or else as much of it as fits before a number.
fn free_name(relation: &Relation, name: &str) -> String {
    let fits = |name: &String| pg::Encoding::of_database().to_database(name.as_bytes()).len() < NAMEDATALEN as usize;
    let numbered = (1..).map(|number| format!("{}{number}", &name[..name.floor_char_boundary(48)]));
    let mut names = [name.to_string()].into_iter().chain(numbered);
    names.find(|name| fits(name) && relation.neighbour(name).is_none()).expect("there is no last number")
}

/// Each object goes by way of a name that is nobody's, as its old and its new one may both be taken somewhere.
pub fn rename(objects: &Objects, parts: &[Relation], schema: &str, stem: &str) {
    let rename = |relation, name: &str| alter(relation, &format!("RENAME TO {}", quoted(name)));
    let all: Vec<_> = parts.iter().map(|part| (part, companions(part))).collect();
    for (part, companions) in &all {
        for oid in companions.iter().map(|(oid, _)| *oid).chain([part.oid]) {
            rename(oid, &format!("carbonyl4 moving {}", oid.to_u32()));
        }
        if schema != part.schema_name && !(schema == "pg_temp" && part.schema_name.starts_with("pg_temp_")) {
            alter(part.oid, &format!("SET SCHEMA {}", quoted(schema)));
        }
    }
    let new_name = |part: &Relation| format!("{stem}{}", &part.name[objects.name(Part::Entries).len()..]);
    parts.iter().for_each(|part| rename(part.oid, &new_name(part)));
    for (part, companions) in &all {
        for (oid, ending) in companions {
            Relation::of(*oid).inspect(|own| rename(own.oid, &free_name(own, &(new_name(part) + ending))));
        }
    }
}

/// Frees the names of a table and its indexes, and returns the table under its new one.
pub fn set_aside(table: &Relation) -> Relation {
    for (oid, ending) in companions(table).into_iter().chain([(table.oid, String::new())]) {
        alter(oid, &format!("RENAME TO {}", quoted(&free_name(table, &format!("{}_old{ending}", table.name)))));
    }
    Relation::of(table.oid).expect("the table is locked")
}

pub fn give_to(parts: &[Relation], owner: &str) {
    parts.iter().for_each(|part| alter(part.oid, &format!("OWNER TO {}", quoted(owner))));
}
