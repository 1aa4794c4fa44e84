//! The event triggers, which notice the DDL that changes what a followed query gives.
//!
//! As a command starts, they read what only its text can tell. While it runs, a hook notes the objects that it touches.
//! As it ends, they mark the monitors concerned. They scan no table, as the command holds its locks.

mod meanings;
mod restores;
mod retyping;
mod tables;
mod usage;

use std::cell::RefCell;

use pgrx::pg_sys::Oid;

use meanings::UsedFunction;
use retyping::Suspended;
use tables::{DroppedTrigger, EndedQuery};
pub use usage::keep_meanings;

use crate::monitor::following::FollowedQuery;
use crate::monitor::managing::quietly;
use crate::pg::{self, Access, Command, Datum, Extension, Relation, Result, Statement};

/// What a command has touched.
enum Touch {
    Relation(Oid),
    Schema(Oid),
    /// One of the extension's triggers, which has been created or altered.
    Trigger(Oid, Access),
    DroppedTrigger(DroppedTrigger),
    DroppedQuery(EndedQuery),
    Function(UsedFunction),
}

/// A command that is under way. A user's event trigger can run another within it.
struct Frame {
    statement: Statement,
    /// When the statement began, if the command commits half way.
    outlasts_commit: Option<i64>,
    new_table_name: Option<String>,
    extension: Extension,
    touches: Vec<Touch>,
    suspended: Vec<Suspended>,
}

impl Frame {
    fn may_be_running(&self) -> bool {
        self.statement.may_be_running() || self.outlasts_commit == Some(pg::statement_start())
    }
}

thread_local!(static FRAMES: RefCell<Vec<Frame>> = const { RefCell::new(Vec::new()) });

/// The catalog still shows an object as it was before the access.
fn on_access(access: Access, object: Oid) -> Result<()> {
    let running = |frames: &Vec<Frame>| {
        let frame = frames.last().filter(|frame| frame.may_be_running())?;
        Some((frame.extension.clone(), frame.new_table_name.clone()))
    };
    let Some((extension, new_name)) = FRAMES.with_borrow(running) else { return Ok(()) };
    let used_function = || UsedFunction::of(object).map(Touch::Function);
    let touch = match access {
        Access::Relation if new_name.is_some_and(|name| tables::is_harmless_rename(object, name, &extension)) => None,
        Access::Relation => Some(Touch::Relation(object)),
        Access::Schema => Some(Touch::Schema(object)),
        Access::DropTrigger => DroppedTrigger::of(object, &extension).map(Touch::DroppedTrigger),
        Access::CreateTrigger | Access::AlterTrigger => Some(Touch::Trigger(object, access)),
        Access::DropFunction => EndedQuery::of(object).map(Touch::DroppedQuery).or_else(used_function),
        Access::Function => used_function(),
    };
    FRAMES.with_borrow_mut(|frames| frames.last_mut().map(|frame| frame.touches.extend(touch)));
    Ok(())
}

/// Runs work that may define objects, for a table that is followed.
fn for_query(query: &FollowedQuery, work: impl FnOnce() -> Result<()>) -> Result<()> {
    quietly(&Relation::of(query.updates).map(|updates| updates.schema_name).unwrap_or_default(), work)
}

fn start(command: Command<'_>, extension: Extension) -> Result<()> {
    pg::listen_for_accesses(on_access);
    let suspended = retyping::suspend(command, &extension)?;
    let detached = command.concurrently_detached();
    detached.as_ref().map(|partition| tables::begin_detaching(partition, &extension)).transpose()?;
    // No hook is called while the trigger that is replaced can still be told from a new one.
    let replaced = command.replaced_trigger().and_then(|trigger| DroppedTrigger::of(trigger, &extension));
    let touches = replaced.map(Touch::DroppedTrigger).into_iter().collect();
    let new_table_name = command.new_table_name();
    let (statement, outlasts_commit) = (Statement::present(), detached.map(|_| pg::statement_start()));
    FRAMES.with_borrow_mut(|frames| {
        frames.retain(|frame| frame.may_be_running());
        frames.push(Frame { statement, outlasts_commit, new_table_name, extension, touches, suspended });
    });
    Ok(())
}

fn end(command: Command<'_>) -> Result<()> {
    let Some(Frame { extension, touches, suspended, .. }) = FRAMES.with_borrow_mut(|frames| {
        frames.retain(|frame| frame.may_be_running());
        frames.pop()
    }) else {
        return Ok(());
    };
    usage::note_command(touches.iter().any(|touch| matches!(touch, Touch::Function(_))), command.new_function_name());
    pg::see_own_writes();
    suspended.into_iter().try_for_each(Suspended::resume)?;
    if pg::is_restoring() {
        // The objects of a dump come one by one, and are in step with each other once all are there.
        return touches.into_iter().try_for_each(|touch| match touch {
            Touch::Trigger(trigger, access) => restores::check_trigger(trigger, access, &extension),
            Touch::DroppedTrigger(trigger) if trigger.has_gone_with_partition() => trigger.check(&extension),
            Touch::DroppedQuery(query) => query.check(&extension),
            _ => Ok(()),
        });
    }
    meanings::check_command(command, &extension)?;
    let mut checked = Vec::new();
    for touch in touches {
        match touch {
            Touch::Relation(table) => tables::check_relation(table, &mut checked, &extension),
            Touch::Schema(schema) => tables::check_schema(schema, &extension),
            Touch::Trigger(trigger, access) => tables::check_trigger(trigger, access, &extension),
            Touch::DroppedTrigger(trigger) => trigger.check(&extension),
            Touch::DroppedQuery(query) => query.check(&extension),
            Touch::Function(function) => function.check(&extension),
        }?;
    }
    Ok(())
}

sql_function! {
    fn carbonyl4_watch(call) {
        let command = Command::of(call)?;
        if pg::is_watched() {
            if command.is_starting() { start(command, Extension::remembered(call)) } else { end(command) }?;
        }
        Ok(Datum::null())
    }
}
