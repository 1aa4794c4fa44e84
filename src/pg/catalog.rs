//! What the catalog says of names and types. Unlike a query, this sees past an old snapshot.

use std::ffi::{CStr, c_char};

use pgrx::pg_sys::{self, Datum, Oid, SysCacheIdentifier};

use super::Encoding;

/// # Safety
/// `text` must be null or a C string.
pub(super) unsafe fn string(text: *const c_char) -> Option<String> {
    // SAFETY: the caller vouches for it.
    (!text.is_null()).then(|| Encoding::of_database().to_name(unsafe { CStr::from_ptr(text) }.to_bytes()))
}

pub(super) fn c_string(text: &str) -> *const c_char {
    Encoding::of_database().c_string(text)
}

/// A name as SQL needs it, in quotes whatever `quote_all_identifiers` says.
pub fn quoted(name: &str) -> String {
    format!("\"{}\"", name.replace('"', "\"\""))
}

/// An OID in the catalog row of an object, if that exists.
pub(super) fn oid_column(cache: SysCacheIdentifier::Type, column: u32, keys: [Datum; 2]) -> Option<Oid> {
    let [first, second] = keys;
    // SAFETY: each caller names a column of OIDs, and gives the keys of its cache.
    let found = unsafe { pg_sys::GetSysCacheOid(cache as _, column as _, first, second, Datum::null(), Datum::null()) };
    (found != Oid::INVALID).then_some(found)
}

pub(super) fn schema_name(schema: Oid) -> Option<String> {
    // SAFETY: it returns null or a C string.
    unsafe { string(pg_sys::get_namespace_name(schema)) }
}

pub fn function_name(function: Oid) -> Option<String> {
    // SAFETY: it returns null or a C string.
    unsafe { string(pg_sys::get_func_name(function)) }
}

pub fn is_type(oid: Oid) -> bool {
    // SAFETY: it only reads the catalog.
    unsafe { pg_sys::get_typisdefined(oid) }
}

/// Whether both are numbers, or both arrays of them, and a float is among them.
pub fn may_round(from: Oid, to: Oid) -> bool {
    const FLOATS: [Oid; 2] = [pg_sys::FLOAT4OID, pg_sys::FLOAT8OID];
    const OTHERS: [Oid; 4] = [pg_sys::INT2OID, pg_sys::INT4OID, pg_sys::INT8OID, pg_sys::NUMERICOID];
    // SAFETY: it only reads the catalog.
    let elements = [from, to].map(|oid| unsafe { pg_sys::get_base_element_type(oid) });
    let types = if elements.contains(&Oid::INVALID) { [from, to] } else { elements }.map(base_type);
    types.iter().any(|oid| FLOATS.contains(oid)) && types.iter().all(|oid| FLOATS.contains(oid) || OTHERS.contains(oid))
}

pub fn base_type(type_oid: Oid) -> Oid {
    // SAFETY: it only reads the catalog. No type with a fixed OID is a domain.
    if type_oid.to_u32() < pg_sys::FirstGenbkiObjectId { type_oid } else { unsafe { pg_sys::getBaseType(type_oid) } }
}

/// `None` unless it is an array type.
pub fn element_type(type_oid: Oid) -> Option<Oid> {
    // SAFETY: it only reads the catalog.
    Some(unsafe { pg_sys::get_element_type(type_oid) }).filter(|element| *element != Oid::INVALID)
}

/// The `=` by which a type is indexed, as SQL that needs no search path.
pub fn equality_sql(type_oid: Oid) -> String {
    // SAFETY: they only read the catalog.
    let schema = unsafe {
        let operator = (*pg_sys::lookup_type_cache(type_oid, pg_sys::TYPECACHE_EQ_OPR as _)).eq_opr;
        schema_name(pg_sys::get_func_namespace(pg_sys::get_opcode(operator)))
    };
    format!("OPERATOR({}.=)", quoted(schema.as_deref().unwrap_or("pg_catalog")))
}

/// Whether an operator class tells a column's values apart as their type's own `=` does.
pub fn has_usual_equality(class: Oid, type_oid: Oid) -> bool {
    // SAFETY: they only read the catalog.
    unsafe {
        let operator = (*pg_sys::lookup_type_cache(type_oid, pg_sys::TYPECACHE_EQ_OPR as _)).eq_opr;
        pg_sys::op_in_opfamily(operator, pg_sys::get_opclass_family(class))
    }
}

/// SQL for whether two values of a type are equal. They are cast to match the operator, so no overload can take its place.
pub fn equals_sql(a: &str, b: &str, type_oid: Oid) -> String {
    let base = base_type(type_oid);
    let (name, equals) = (super::type_name(base), equality_sql(base));
    format!("{a}::{name} {equals} {b}::{name}")
}
