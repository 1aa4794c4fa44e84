//! Calls as a trigger.

use std::ffi::CStr;

use pgrx::PgSqlErrorCode;
use pgrx::pg_sys::{self, Datum, Oid};

use super::{Call, Field, Result, SqlError};

#[derive(Clone, Copy, PartialEq)]
pub enum Timing {
    AfterInsertStatement,
    BeforeWriteOfRow,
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
        let (events, words) = match timing {
            Timing::AfterInsertStatement => ([AFTER | INSERT; 2], "AFTER INSERT, FOR EACH STATEMENT"),
            Timing::BeforeWriteOfRow => {
                ([BEFORE | ROW | INSERT, BEFORE | ROW | UPDATE], "BEFORE INSERT or UPDATE, FOR EACH ROW")
            }
        };
        let described = pg_sys::TRIGGER_EVENT_OPMASK | ROW | pg_sys::TRIGGER_EVENT_TIMINGMASK;
        data.filter(|data| events.contains(&(data.tg_event & described))).map(Self).ok_or_else(|| {
            SqlError::new(
                PgSqlErrorCode::ERRCODE_E_R_I_E_TRIGGER_PROTOCOL_VIOLATED,
                format!("function must be fired {words}"),
            )
        })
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

    pub fn schema(self) -> Oid {
        // SAFETY: the table is open for the call.
        unsafe { (*(*self.0.tg_relation).rd_rel).relnamespace }
    }

    /// The first argument that `CREATE TRIGGER` gave.
    pub fn argument(self) -> Option<&'a CStr> {
        // SAFETY: a trigger has `tgnargs` C strings.
        unsafe { ((*self.0.tg_trigger).tgnargs > 0).then(|| CStr::from_ptr(*(*self.0.tg_trigger).tgargs)) }
    }

    pub fn column(self, name: &CStr) -> Option<Column> {
        // SAFETY: the table is open for the call, and its descriptor is only borrowed.
        let columns = unsafe { pgrx::PgTupleDesc::from_pg_unchecked((*self.0.tg_relation).rd_att) };
        // SAFETY: a name is a C string.
        let is_named =
            |column: &pg_sys::FormData_pg_attribute| unsafe { CStr::from_ptr(column.attname.data.as_ptr()) } == name;
        let column = columns.iter().find(|column| is_named(column))?;
        Some(Column { number: column.attnum.into(), type_oid: column.atttypid })
    }

    /// The row being written, to return from the trigger.
    pub fn row(self) -> Datum {
        if self.0.tg_newtuple.is_null() { self.0.tg_trigtuple } else { self.0.tg_newtuple }.into()
    }

    /// The same with another time in some columns, which must be of `timestamptz`.
    pub fn row_with(self, mut columns: impl Iterator<Item = Column>, time: i64) -> Result<Datum> {
        columns.try_fold(self.row(), |row, Column { mut number, type_oid }| {
            let (mut value, mut is_null) = (Datum::from(time), false);
            Field::new(type_oid, Some(value)).timestamp()?;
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

    /// Whether the table has a CHECK, row-level security, a generated column or a publication, or more of `triggers`
    /// or of columns that are `NOT NULL` than these many. A foreign key brings triggers.
    pub fn has_rules_beyond(self, triggers: i32, not_null: usize) -> bool {
        // SAFETY: the table is open for the call, and has triggers. Its descriptor is only borrowed.
        unsafe {
            let table = &*self.0.tg_relation;
            let columns = pgrx::PgTupleDesc::from_pg_unchecked(table.rd_att);
            (*table.rd_rel).relchecks > 0
                || (*table.rd_rel).relrowsecurity
                || (*table.trigdesc).numtriggers > triggers
                || columns.iter().any(|column| column.attgenerated != 0)
                || columns.iter().filter(|column| column.attnotnull).count() > not_null
                || !pg_sys::GetRelationPublications(table.rd_id).is_null()
        }
    }

    /// A column of the row being written. One that the table lacks is NULL.
    #[inline]
    pub fn field(self, column: Option<Column>) -> Field<'a> {
        let Some(Column { number, type_oid }) = column else { return Field::new(Oid::INVALID, None) };
        let slot = if self.0.tg_newtuple.is_null() { self.0.tg_trigslot } else { self.0.tg_newslot };
        // SAFETY: a row trigger has a row in a slot, and the column is one of its table.
        unsafe {
            if i32::from((*slot).tts_nvalid) < number {
                pg_sys::slot_getsomeattrs_int(slot, (*(*slot).tts_tupleDescriptor).natts);
            }
            let index = number as usize - 1;
            Field::new(type_oid, (!*(*slot).tts_isnull.add(index)).then(|| *(*slot).tts_values.add(index)))
        }
    }
}
