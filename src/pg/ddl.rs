//! Calls as an event trigger, and hearing of the objects that a command touches.

use std::cell::Cell;
use std::ffi::{CStr, c_int, c_void};

use pgrx::PgSqlErrorCode;
use pgrx::pg_sys::ObjectAccessType::{OAT_DROP, OAT_POST_ALTER, OAT_POST_CREATE};
use pgrx::pg_sys::{self, AlterTableType, NodeTag, Oid};

use super::catalog::string;
use super::query_tree::items;
use super::unwind::boundary;
use super::{Call, CatalogObject, Relation, Result, SqlError, holding};

const PG_INHERITS: Oid = Oid::from_u32(2611);

/// What a command has done to an object. A relation or a function may have been created or altered.
#[derive(Clone, Copy, PartialEq)]
pub enum Access {
    Relation,
    Schema,
    Function,
    DropFunction,
    CreateTrigger,
    AlterTrigger,
    DropTrigger,
}

type Listener = fn(Access, Oid) -> Result<()>;

thread_local! {
    static IS_WATCHED: Cell<bool> = const { Cell::new(true) };
    /// Ours, and the hook that was there before.
    static LISTENERS: Cell<Option<(Listener, pg_sys::object_access_hook_type)>> = const { Cell::new(None) };
}

/// Runs DDL of the extension's own.
pub fn unwatched<T>(work: impl FnOnce() -> T) -> T {
    holding(&IS_WATCHED, false, work)
}

pub fn is_watched() -> bool {
    // SAFETY: a backend has one thread.
    IS_WATCHED.get() && unsafe { !pg_sys::IsBinaryUpgrade }
}

unsafe extern "C-unwind" fn on_access(
    kind: pg_sys::ObjectAccessType::Type,
    class: Oid,
    object: Oid,
    part: c_int,
    more: *mut c_void,
) {
    let Some((listener, earlier)) = LISTENERS.get() else { return };
    // SAFETY: this frame has nothing to drop, and `more` is what the kind of access says.
    unsafe {
        earlier.inspect(|hook| hook(kind, class, object, part, more));
        let (access, object) = match (class, kind) {
            _ if !is_watched() => return,
            (pg_sys::RelationRelationId, OAT_POST_CREATE | OAT_POST_ALTER) if part == 0 => (Access::Relation, object),
            (PG_INHERITS, OAT_POST_ALTER) => {
                (Access::Relation, (*more.cast::<pg_sys::ObjectAccessPostAlter>()).auxiliary_id)
            }
            (pg_sys::NamespaceRelationId, OAT_POST_ALTER) => (Access::Schema, object),
            (pg_sys::ProcedureRelationId, OAT_POST_CREATE | OAT_POST_ALTER) => (Access::Function, object),
            (pg_sys::ProcedureRelationId, OAT_DROP) => (Access::DropFunction, object),
            (pg_sys::TriggerRelationId, OAT_POST_CREATE) => (Access::CreateTrigger, object),
            (pg_sys::TriggerRelationId, OAT_POST_ALTER) => (Access::AlterTrigger, object),
            (pg_sys::TriggerRelationId, OAT_DROP) => (Access::DropTrigger, object),
            _ => return,
        };
        boundary(|| listener(access, object))
    }
}

/// A backend has one listener.
pub fn listen_for_accesses(listener: Listener) {
    if LISTENERS.get().is_none() {
        // SAFETY: a backend has one thread, and a library is never unloaded.
        LISTENERS.set(Some((listener, unsafe { (&raw mut pg_sys::object_access_hook).replace(Some(on_access)) })));
    }
}

/// The command for which an event trigger has fired, as it was parsed.
#[derive(Clone, Copy)]
pub struct Command<'a>(&'a pg_sys::EventTriggerData);

/// # Safety
/// `node` must be null or a node, and `tag` that of `T`.
unsafe fn node_of<'a, T>(node: *mut pg_sys::Node, tag: NodeTag) -> Option<&'a T> {
    // SAFETY: the caller vouches for it.
    unsafe { pgrx::is_a(node, tag).then(|| &*node.cast()) }
}

/// Finds a relation and locks it as the command is about to, if the current user owns it. The command refuses any other.
fn locked(name: *mut pg_sys::RangeVar, mode: u32) -> Option<Relation> {
    unsafe extern "C-unwind" {
        fn RangeVarCallbackOwnsRelation(name: *const pg_sys::RangeVar, found: Oid, earlier: Oid, more: *mut c_void);
    }
    let (may_be_missing, check) = (pg_sys::RVROption::RVR_MISSING_OK, Some(RangeVarCallbackOwnsRelation as _));
    // SAFETY: the name is from a parsed command.
    Relation::of(unsafe {
        pg_sys::RangeVarGetRelidExtended(name, mode as _, may_be_missing, check, std::ptr::null_mut())
    })
}

/// Finds a relation, and takes no lock.
fn found(name: *mut pg_sys::RangeVar) -> Option<Relation> {
    let (mode, may_be_missing) = (pg_sys::NoLock as _, pg_sys::RVROption::RVR_MISSING_OK);
    // SAFETY: the name is from a parsed command.
    Relation::of(unsafe { pg_sys::RangeVarGetRelidExtended(name, mode, may_be_missing, None, std::ptr::null_mut()) })
}

impl<'a> Command<'a> {
    pub fn of(call: Call<'a>) -> Result<Self> {
        let code = PgSqlErrorCode::ERRCODE_E_R_I_E_EVENT_TRIGGER_PROTOCOL_VIOLATED;
        // SAFETY: `context` is null or a node.
        let data = unsafe { node_of((*call.fcinfo).context, NodeTag::T_EventTriggerData) };
        data.map(Self).ok_or_else(|| SqlError::new(code, "function must be fired by an event trigger"))
    }

    pub fn is_starting(self) -> bool {
        // SAFETY: the event's name is a C string.
        (unsafe { CStr::from_ptr(self.0.event) }) == c"ddl_command_start"
    }

    /// The table of an `ALTER TABLE`, and its actions of one sort, if it has any.
    fn actions(self, sort: AlterTableType::Type) -> Option<(*mut pg_sys::RangeVar, Vec<&'a pg_sys::AlterTableCmd>)> {
        // SAFETY: that statement has a list of actions.
        unsafe {
            let statement = node_of::<pg_sys::AlterTableStmt>(self.0.parsetree, NodeTag::T_AlterTableStmt)?;
            let actions = items::<pg_sys::AlterTableCmd>(statement.cmds).filter(|action| action.subtype == sort);
            Some((statement.relation, actions.map(|action| &*action).collect::<Vec<_>>()))
                .filter(|(_, all)| !all.is_empty())
        }
    }

    /// The table, now locked, and each column that is to get a new type. With each comes whether its values are only cast.
    pub fn retyped_columns(self) -> Option<(Relation, Vec<(String, bool)>)> {
        let (table, actions) = self.actions(AlterTableType::AT_AlterColumnType)?;
        // SAFETY: such an action has a name and a column's definition, and a node is used as what its tag says.
        let describe = |action: &pg_sys::AlterTableCmd| unsafe {
            let (name, column) = (string(action.name).unwrap_or_default(), &*action.def.cast::<pg_sys::ColumnDef>());
            let cast = node_of::<pg_sys::TypeCast>(column.raw_default, NodeTag::T_TypeCast);
            let cast = cast.filter(|cast| pg_sys::equal(cast.typeName.cast(), column.typeName.cast()));
            let source =
                node_of::<pg_sys::ColumnRef>(cast.map_or(column.raw_default, |cast| cast.arg), NodeTag::T_ColumnRef);
            let is_itself =
                source.is_some_and(|source| string(pg_sys::NameListToString(source.fields)).as_ref() == Some(&name));
            (name, column.raw_default.is_null() || is_itself)
        };
        Some((locked(table, pg_sys::AccessExclusiveLock)?, actions.into_iter().map(describe).collect()))
    }

    /// The columns that `SET EXPRESSION` has given new values, each with its table.
    pub fn regenerated_columns(self) -> Vec<(Relation, String)> {
        #[cfg(not(any(feature = "pg14", feature = "pg15", feature = "pg16")))]
        if let Some((table, actions)) = self.actions(AlterTableType::AT_SetExpression) {
            // SAFETY: such an action has a name.
            let names = actions.into_iter().filter_map(|action| unsafe { string(action.name) });
            return names.filter_map(|name| Some((found(table)?, name))).collect();
        }
        Vec::new()
    }

    /// The partition of a `DETACH PARTITION ... CONCURRENTLY`. Its parent is now locked.
    pub fn concurrently_detached(self) -> Option<Relation> {
        let (table, actions) = self.actions(AlterTableType::AT_DetachPartition)?;
        // SAFETY: such an action has the partition's name.
        unsafe {
            let partition = Some(&*actions[0].def.cast::<pg_sys::PartitionCmd>()).filter(|own| own.concurrent)?;
            locked(table, pg_sys::ShareUpdateExclusiveLock)?;
            found(partition.name)
        }
    }

    /// The name of an `ALTER TABLE ... RENAME TO`.
    pub fn new_table_name(self) -> Option<String> {
        // SAFETY: the statement has the new name.
        unsafe {
            let rename = node_of::<pg_sys::RenameStmt>(self.0.parsetree, NodeTag::T_RenameStmt)?;
            string(rename.newname).filter(|_| rename.renameType == pg_sys::ObjectType::OBJECT_TABLE)
        }
    }

    /// The name that the command gives to a function.
    pub fn new_function_name(self) -> Option<String> {
        // SAFETY: each node is used as what its tag says, and a name is a list of strings.
        unsafe {
            if let Some(rename) = node_of::<pg_sys::RenameStmt>(self.0.parsetree, NodeTag::T_RenameStmt) {
                let kinds = [pg_sys::ObjectType::OBJECT_FUNCTION, pg_sys::ObjectType::OBJECT_ROUTINE];
                return string(rename.newname).filter(|_| kinds.contains(&rename.renameType));
            }
            let statement = node_of::<pg_sys::CreateFunctionStmt>(self.0.parsetree, NodeTag::T_CreateFunctionStmt)?;
            let (mut schema, mut name) = (std::ptr::null_mut(), std::ptr::null_mut());
            pg_sys::DeconstructQualifiedName(statement.funcname, &mut schema, &mut name);
            string(name)
        }
    }

    /// The trigger that a `CREATE OR REPLACE TRIGGER` is about to replace.
    pub fn replaced_trigger(self) -> Option<Oid> {
        // SAFETY: the statement has the names of a table and of a trigger.
        unsafe {
            let statement = node_of::<pg_sys::CreateTrigStmt>(self.0.parsetree, NodeTag::T_CreateTrigStmt);
            let statement = statement.filter(|statement| statement.replace)?;
            Some(pg_sys::get_trigger_oid(found(statement.relation)?.oid, statement.trigname, true))
        }
    }

    /// The composite type that has got or lost an attribute.
    pub fn reshaped_type(self) -> Option<Oid> {
        let (name, _) = self.actions(AlterTableType::AT_AddColumn).or(self.actions(AlterTableType::AT_DropColumn))?;
        found(name).filter(Relation::is_composite_type).map(|own| CatalogObject::row_type(own.oid).oid)
    }

    /// The type of an `ALTER TYPE ... RENAME VALUE` that has succeeded.
    pub fn relabelled_enum(self) -> Option<Oid> {
        // SAFETY: the statement has the type's name.
        unsafe {
            let statement = node_of::<pg_sys::AlterEnumStmt>(self.0.parsetree, NodeTag::T_AlterEnumStmt)?;
            let find =
                || pg_sys::typenameTypeId(std::ptr::null_mut(), pg_sys::makeTypeNameFromNameList(statement.typeName));
            (!statement.oldVal.is_null()).then(find)
        }
    }
}
