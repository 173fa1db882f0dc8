//! What a pass reads and writes.

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::{Ledger, Pass};

/// Parts of one allocation: the bytes of a buffer, or the levels of a texture.
#[derive(Clone, Debug, Default)]
pub struct Access {
    pub read: Range<usize>,
    pub written: Range<usize>,
}

fn overlap(a: &Range<usize>, b: &Range<usize>) -> bool {
    a.start.max(b.start) < a.end.min(b.end)
}

fn around_both(a: &Range<usize>, b: &Range<usize>) -> Range<usize> {
    match (a.is_empty(), b.is_empty()) {
        (true, _) => b.clone(),
        (_, true) => a.clone(),
        _ => a.start.min(b.start)..a.end.max(b.end),
    }
}

impl Access {
    pub const ALL: Range<usize> = 0..usize::MAX;

    pub fn reading(read: Range<usize>) -> Self {
        Self { read, written: 0..0 }
    }

    pub fn writing(written: Range<usize>) -> Self {
        Self { read: 0..0, written }
    }

    /// Whether the order of the two matters.
    #[inline]
    pub fn conflicts_with(&self, other: &Self) -> bool {
        overlap(&self.written, &other.written)
            || overlap(&self.written, &other.read)
            || overlap(&self.read, &other.written)
    }

    /// Whether all that conflicts with `other` conflicts with this too.
    pub(super) fn hides(&self, other: &Self) -> bool {
        let is_written = |part: &Range<usize>| around_both(&self.written, part) == self.written;
        !self.written.is_empty() && is_written(&other.read) && is_written(&other.written)
    }
}

struct Claim {
    ledger: Arc<Ledger>,
    access: Access,
}

/// For each allocation, one range around all that is read, and one around all that is written.
#[derive(Default)]
pub struct Claims(FxHashMap<usize, Claim>);

fn key_of(ledger: &Arc<Ledger>) -> usize {
    Arc::as_ptr(ledger).addr()
}

impl Claims {
    pub fn of(ledger: &Arc<Ledger>, access: Access) -> Self {
        let mut claims = Self::default();
        claims.add(ledger, access);
        claims
    }

    #[inline]
    pub fn add(&mut self, ledger: &Arc<Ledger>, access: Access) {
        let new = || Claim { ledger: ledger.clone(), access: Access::default() };
        let own = &mut self.0.entry(key_of(ledger)).or_insert_with(new).access;
        own.read = around_both(&own.read, &access.read);
        own.written = around_both(&own.written, &access.written);
    }

    pub fn add_all(&mut self, others: &Self) {
        others.iter().for_each(|(ledger, access)| self.add(ledger, access.clone()));
    }

    pub fn iter(&self) -> impl Iterator<Item = (&Arc<Ledger>, &Access)> {
        self.0.values().map(|claim| (&claim.ledger, &claim.access))
    }

    #[inline]
    pub fn conflict_with(&self, ledger: &Arc<Ledger>, access: &Access) -> bool {
        self.0.get(&key_of(ledger)).is_some_and(|claim| claim.access.conflicts_with(access))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn clear(&mut self) {
        self.0.clear();
    }

    /// All the ledgers are locked at once, in the order of their addresses. Otherwise the passes of two threads
    /// could each come first in one of them, and wait for each other.
    pub(super) fn enter_in_ledgers(&self, pass: &Arc<Pass>) {
        let mut claims: SmallVec<[_; 8]> = self.iter().collect();
        claims.sort_unstable_by_key(|(ledger, _)| key_of(ledger));
        let mut open: SmallVec<[_; 8]> = claims.iter().map(|(ledger, _)| ledger.open()).collect();
        for (entries, (_, access)) in open.iter_mut().zip(claims) {
            entries.enter(pass, access);
        }
    }
}
