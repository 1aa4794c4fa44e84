//! Calls as a trigger.

use std::ffi::CStr;
use std::ptr::null_mut;

use pgrx::PgSqlErrorCode;
use pgrx::pg_sys::ffi::pg_guard_ffi_boundary;
use pgrx::pg_sys::{self, Datum, Oid};

use super::{Call, Field, Place, Result, SqlError, TableFile, see_own_writes};

// pgrx does not export this.
unsafe extern "C-unwind" {
    fn get_partition_ancestors(partition: Oid) -> *mut pg_sys::List;
}

#[derive(Clone, Copy, PartialEq)]
pub enum Timing {
    AfterInsertStatement,
    BeforeWriteOfRow,
    /// Whenever [`TriggerCall::change`] has an answer.
    OnChange,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Change {
    Insert,
    Update,
    Delete,
    /// An update has sent the row to another partition, whose insert comes next.
    MoveAway,
    BeforeTruncate,
    /// The call that [`TriggerCall::call_again_at_end`] asked for.
    EndOfStatement,
}

#[derive(Clone, Copy)]
pub struct TriggerCall<'a>(&'a pg_sys::TriggerData);

/// A column of a trigger's table.
#[derive(Clone, Copy)]
pub struct Column {
    number: i32,
    type_oid: Oid,
}

impl<'a> TriggerCall<'a> {
    #[inline]
    pub fn of(call: Call<'a>, timing: Timing) -> Result<Self> {
        use pg_sys::{TRIGGER_EVENT_AFTER as AFTER, TRIGGER_EVENT_BEFORE as BEFORE, TRIGGER_EVENT_ROW as ROW};
        use pg_sys::{TRIGGER_EVENT_INSERT as INSERT, TRIGGER_EVENT_UPDATE as UPDATE};
        // SAFETY: `context` is null or a node, and is used as `TriggerData` only if its tag says so.
        let data = unsafe {
            let node = (*call.fcinfo).context;
            pgrx::is_a(node, pg_sys::NodeTag::T_TriggerData).then(|| &*node.cast::<pg_sys::TriggerData>())
        };
        use pg_sys::{
            TRIGGER_EVENT_DELETE as DELETE, TRIGGER_EVENT_INSTEAD as INSTEAD, TRIGGER_EVENT_TRUNCATE as TRUNCATE,
        };
        let (events, words): (&[u32], _) = match timing {
            Timing::AfterInsertStatement => (&[AFTER | INSERT], "AFTER INSERT, FOR EACH STATEMENT"),
            Timing::BeforeWriteOfRow => {
                (&[BEFORE | ROW | INSERT, BEFORE | ROW | UPDATE], "BEFORE INSERT or UPDATE, FOR EACH ROW")
            }
            Timing::OnChange => (
                &[
                    AFTER | ROW | INSERT,
                    INSTEAD | ROW | INSERT,
                    AFTER | ROW | UPDATE,
                    AFTER | ROW | DELETE,
                    BEFORE | TRUNCATE,
                    AFTER | TRUNCATE,
                ],
                "by the triggers of carbonyl4_follow",
            ),
        };
        let described = pg_sys::TRIGGER_EVENT_OPMASK | ROW | pg_sys::TRIGGER_EVENT_TIMINGMASK;
        data.filter(|data| events.contains(&(data.tg_event & described))).map(Self).ok_or_else(|| {
            SqlError::new(
                PgSqlErrorCode::ERRCODE_E_R_I_E_TRIGGER_PROTOCOL_VIOLATED,
                format!("function must be fired {words}"),
            )
        })
    }

    #[inline(always)]
    pub fn change(self) -> Change {
        /// What `ItemPointerIndicatesMovedPartitions` looks for.
        const MOVED: u16 = pg_sys::MovedPartitionsOffsetNumber as u16;
        match self.0.tg_event & pg_sys::TRIGGER_EVENT_OPMASK {
            pg_sys::TRIGGER_EVENT_INSERT => Change::Insert,
            pg_sys::TRIGGER_EVENT_UPDATE => Change::Update,
            // SAFETY: a trigger on a deleted row has it.
            pg_sys::TRIGGER_EVENT_DELETE if unsafe { (*(*self.0.tg_trigtuple).t_data).t_ctid.ip_posid } == MOVED => {
                Change::MoveAway
            }
            pg_sys::TRIGGER_EVENT_DELETE => Change::Delete,
            _ if self.0.tg_event & pg_sys::TRIGGER_EVENT_BEFORE != 0 => Change::BeforeTruncate,
            _ => Change::EndOfStatement,
        }
    }

    /// Has this row trigger fire once more, after all the events that its statement has queued so far.
    ///
    /// No statement trigger fires for a write straight to a partition, or by a subscription. So this queues an event of
    /// the trigger itself. It poses as one after `TRUNCATE`, as any other would cancel those of users' statement triggers.
    pub fn call_again_at_end(self) {
        // SAFETY: the table is open. PostgreSQL takes only the OIDs from these, and needs no executor without a WHEN.
        unsafe {
            let (tgtype, tgenabled) = (pg_sys::TRIGGER_TYPE_TRUNCATE as _, pg_sys::TRIGGER_FIRES_ALWAYS as _);
            let mut posing =
                pg_sys::Trigger { tgtype, tgenabled, tgnattr: 0, tgqual: null_mut(), ..*self.0.tg_trigger };
            let mut all = pg_sys::TriggerDesc {
                triggers: &mut posing,
                numtriggers: 1,
                trig_truncate_after_statement: true,
                ..Default::default()
            };
            let mut target = pg_sys::ResultRelInfo {
                ri_RelationDesc: self.0.tg_relation,
                ri_TrigDesc: &mut all,
                ..Default::default()
            };
            pg_sys::ExecASTruncateTriggers(null_mut(), &mut target);
        }
    }

    pub fn oid(self) -> Oid {
        // SAFETY: the trigger lasts for the call.
        unsafe { (*self.0.tg_trigger).tgoid }
    }

    /// Whether the table has an older trigger of the same level, with the same function and arguments.
    pub fn has_older_twin(self) -> bool {
        // SAFETY: the table is open for the call, and its triggers are read before anything could change them.
        unsafe {
            let (own, Some(all)) = (&*self.0.tg_trigger, (*self.0.tg_relation).trigdesc.as_ref()) else { return false };
            let arguments = |trigger: &pg_sys::Trigger| {
                let first = trigger.tgargs;
                (0..trigger.tgnargs as usize).map(move |index| CStr::from_ptr(*first.add(index)))
            };
            std::slice::from_raw_parts(all.triggers, all.numtriggers as usize).iter().any(|other| {
                other.tgoid.to_u32() < own.tgoid.to_u32()
                    && other.tgfoid == own.tgfoid
                    && (other.tgtype ^ own.tgtype) as u32 & pg_sys::TRIGGER_TYPE_ROW == 0
                    && arguments(other).eq(arguments(own))
            })
        }
    }

    /// Whether the trigger's table is `table`, or a partition of it at any depth.
    pub fn is_on_part_of(self, table: Oid) -> bool {
        // SAFETY: the ancestors are a list of OIDs.
        self.table() == table
            || unsafe {
                pg_sys::list_member_oid(pg_guard_ffi_boundary(|| get_partition_ancestors(self.table())), table)
            }
    }

    /// If the row being written has changed again since, visits these columns of it as it is now. They are `None` if it
    /// has been deleted, or has moved to another partition.
    pub fn if_changed_again<T>(self, columns: &[Column], visit: impl FnOnce(Option<&[Field<'_>]>) -> T) -> Option<T> {
        see_own_writes();
        // SAFETY: a row trigger has a row, and its table is open. What is begun here is ended here, or by aborting.
        unsafe {
            let (table, written) = (self.0.tg_relation, (*self.row().cast_mut_ptr::<pg_sys::HeapTupleData>()).t_self);
            let (methods, seen) =
                ((*table).rd_tableam.as_ref()?, pg_sys::RegisterSnapshot(pg_sys::GetLatestSnapshot()));
            let (mut newest, slot) = (written, pg_sys::table_slot_create(table, null_mut()));
            let (begin, end, fetch) = (methods.scan_begin?, methods.scan_end?, methods.tuple_fetch_row_version?);
            let by_place = pg_sys::ScanOptions::SO_TYPE_TIDSCAN;
            let scan = pg_guard_ffi_boundary(|| begin(table, seen, 0, null_mut(), null_mut(), by_place));
            pg_sys::table_tuple_get_latest_tid(scan, &mut newest);
            pg_guard_ffi_boundary(|| end(scan));
            let is_there = pg_guard_ffi_boundary(|| fetch(table, &mut newest, seen, slot));
            let row = || columns.iter().map(|column| field_of(slot, *column)).collect::<Vec<_>>();
            let has_changed = !is_there || !pg_sys::ItemPointerEquals(&mut newest, &mut { written });
            let result = has_changed.then(|| visit(is_there.then(row).as_deref()));
            pg_sys::ExecDropSingleTupleTableSlot(slot);
            pg_sys::UnregisterSnapshot(seen);
            result
        }
    }

    /// Whether this transaction wrote the version of the row that is being updated or deleted.
    pub fn is_old_row_own(self) -> bool {
        // SAFETY: such a trigger has that row.
        super::is_own(unsafe { pg_sys::HeapTupleHeaderGetXmin((*self.0.tg_trigtuple).t_data) })
    }

    pub fn table(self) -> Oid {
        // SAFETY: the table is open for the call.
        unsafe { (*self.0.tg_relation).rd_id }
    }

    pub fn is_insert(self) -> bool {
        self.0.tg_event & pg_sys::TRIGGER_EVENT_OPMASK == pg_sys::TRIGGER_EVENT_INSERT
    }

    pub fn owner(self) -> Oid {
        // SAFETY: the table is open for the call.
        unsafe { (*(*self.0.tg_relation).rd_rel).relowner }
    }

    /// The first argument that `CREATE TRIGGER` gave.
    pub fn argument(self) -> Option<&'a CStr> {
        // SAFETY: a trigger has `tgnargs` C strings.
        unsafe { ((*self.0.tg_trigger).tgnargs > 0).then(|| CStr::from_ptr(*(*self.0.tg_trigger).tgargs)) }
    }

    pub fn column(self, name: &CStr) -> Option<Column> {
        // SAFETY: the table is open for the call.
        unsafe { column_of((*self.0.tg_relation).rd_att, name) }
    }

    pub fn table_file(self) -> TableFile {
        // SAFETY: the table is open for the call.
        TableFile { table: self.table(), file: unsafe { (*(*self.0.tg_relation).rd_rel).relfilenode } }
    }

    /// Where the row is that has been inserted or deleted.
    #[inline(always)]
    pub fn place(self) -> Place {
        // SAFETY: such a trigger has that row.
        Place::of(unsafe { (*self.0.tg_trigtuple).t_self })
    }

    /// The row being written, to return from the trigger.
    pub fn row(self) -> Datum {
        if self.0.tg_newtuple.is_null() { self.0.tg_trigtuple } else { self.0.tg_newtuple }.into()
    }

    /// What to return for a row that stays as it is. After `INSTEAD OF`, only a copy has PostgreSQL free its own.
    #[inline]
    pub fn unchanged_row(self) -> Datum {
        let is_instead = self.0.tg_event & pg_sys::TRIGGER_EVENT_TIMINGMASK == pg_sys::TRIGGER_EVENT_INSTEAD;
        // SAFETY: such a trigger has a row.
        if is_instead { unsafe { pg_sys::heap_copytuple(self.0.tg_trigtuple) }.into() } else { self.row() }
    }

    /// A `row` of the trigger's table with other values in some columns.
    pub fn row_with<'f>(self, row: Datum, mut changes: impl Iterator<Item = (Column, Field<'f>)>) -> Result<Datum> {
        changes.try_fold(row, |row, (Column { mut number, type_oid }, field)| {
            let (mut value, mut is_null) = (field.checked(type_oid)?.unwrap_or(Datum::null()), field.is_null());
            // SAFETY: the row is one of the table, which has the column.
            Ok(unsafe {
                let described = (*self.0.tg_relation).rd_att;
                pg_sys::heap_modify_tuple_by_cols(
                    row.cast_mut_ptr(),
                    described,
                    1,
                    &mut number,
                    &mut value,
                    &mut is_null,
                )
                .into()
            })
        })
    }

    /// A column of the row being written. One that the table lacks is NULL.
    #[inline]
    pub fn field(self, column: Option<Column>) -> Field<'a> {
        let slot = if self.0.tg_newtuple.is_null() { self.0.tg_trigslot } else { self.0.tg_newslot };
        column.map_or(Field::new(Oid::INVALID, None), |column| field_of(slot, column))
    }

    /// A column of the row that is being updated or deleted.
    #[inline]
    pub fn old_field(self, column: Column) -> Field<'a> {
        field_of(self.0.tg_trigslot, column)
    }
}

#[inline(always)]
pub(super) fn field_of<'a>(slot: *mut pg_sys::TupleTableSlot, Column { number, type_oid }: Column) -> Field<'a> {
    // SAFETY: a row trigger has a row in a slot, and the column is one of its table.
    unsafe {
        if i32::from((*slot).tts_nvalid) < number {
            pg_sys::slot_getsomeattrs_int(slot, (*(*slot).tts_tupleDescriptor).natts);
        }
        let index = number as usize - 1;
        Field::new(type_oid, (!*(*slot).tts_isnull.add(index)).then(|| *(*slot).tts_values.add(index)))
    }
}

/// # Safety
/// The descriptor must be valid.
pub(super) unsafe fn column_of(described: pg_sys::TupleDesc, name: &CStr) -> Option<Column> {
    // SAFETY: the caller vouches for it, and it is only borrowed.
    let columns = unsafe { pgrx::PgTupleDesc::from_pg_unchecked(described) };
    // SAFETY: a name is a C string.
    let is_named =
        |column: &pg_sys::FormData_pg_attribute| unsafe { CStr::from_ptr(column.attname.data.as_ptr()) } == name;
    let column = columns.iter().find(|column| is_named(column))?;
    Some(Column { number: column.attnum.into(), type_oid: column.atttypid })
}
