//! The result of a query, which passes add to.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use crate::pass::{Access, Claims, Ledger};

#[derive(Clone, Default)]
pub struct Counter {
    pub value: Arc<AtomicU64>,
    pub(super) ledger: Arc<Ledger>,
}

impl Counter {
    /// Sums are the same in any order, so passes that add claim it as if they read it. This conflicts with all of them.
    pub(super) const TOTAL: Access = Access { read: 0..0, written: 0..1 };

    pub fn claim(&self, claims: &mut Claims) {
        claims.add(&self.ledger, Access::reading(0..1));
    }

    pub fn add(&self, count: u64) {
        self.value.fetch_add(count, Relaxed);
    }

    /// As much as has been added so far.
    pub fn get(&self) -> u64 {
        self.value.load(Relaxed)
    }
}
