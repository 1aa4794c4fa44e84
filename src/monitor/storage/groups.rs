//! The groups that a question is about.

use std::collections::HashMap;

use crate::pg::{Context, Field, OwnedField};

#[derive(Clone, Copy)]
pub enum Groups<'a> {
    All,
    /// That is the only one, in a monitor without groups.
    One(Field<'a>),
    Several(&'a [OwnedField]),
}

impl<'a> Groups<'a> {
    pub fn is_one(self) -> bool {
        matches!(self, Self::One(_))
    }

    /// What to query one after another: each group, or `None` for all at once.
    pub fn queries(self) -> impl Iterator<Item = Option<Field<'a>>> {
        let (first, several) = match self {
            Self::All => (Some(None), &[][..]),
            Self::One(group) => (Some(Some(group)), &[][..]),
            Self::Several(several) => (None, several),
        };
        first.into_iter().chain(several.iter().map(|group| Some(group.get())))
    }
}

/// Distinct groups, in the order in which they came. Equal ones may have different bytes, as `1.0` and `1.00` do.
pub struct GroupSet {
    pub groups: Vec<OwnedField>,
    by_bytes: HashMap<Vec<u8>, usize>,
    by_hash: HashMap<u32, Vec<usize>>,
    context: Context,
}

impl GroupSet {
    pub fn new(context: Context) -> Self {
        Self { groups: Vec::new(), by_bytes: HashMap::new(), by_hash: HashMap::new(), context }
    }

    /// Returns the group's place.
    pub fn insert(&mut self, group: Field<'_>) -> usize {
        group.with_stored_bytes(|bytes| {
            if let Some(place) = self.by_bytes.get(bytes) {
                return *place;
            }
            let (alike, count) = (self.by_hash.entry(group.hash()).or_default(), self.groups.len());
            let place = alike.iter().copied().find(|place| self.groups[*place].equals(group)).unwrap_or_else(|| {
                self.groups.push(OwnedField::new(group.fetched(), self.context));
                *alike.push_mut(count)
            });
            self.by_bytes.insert(bytes.into(), place);
            place
        })
    }
}
