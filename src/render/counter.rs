//! The result of a query, which passes add to.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use crate::pass::{Access, Claims, Ledger};

/// One of a series, whose results become ready in order (OpenGL 3.3 §6.1.7).
#[derive(Clone, Default)]
pub struct Counter {
    pub value: Arc<AtomicU64>,
    /// The series', whose parts are the numbers.
    pub(super) ledger: Arc<Ledger>,
    number: usize,
}

impl Counter {
    /// The next of its series.
    pub fn successor(&self) -> Self {
        Self { value: Arc::default(), ledger: self.ledger.clone(), number: (self.number + 1) % usize::MAX }
    }

    /// Sums are the same in any order, so passes that add claim it as if they read it.
    pub fn claim(&self, claims: &mut Claims) {
        claims.add(&self.ledger, Access::reading(self.number..self.number + 1));
    }

    /// Conflicts with all that adds to it, or to those before it.
    pub(super) fn total(&self) -> Access {
        Access::writing(0..self.number + 1)
    }

    pub fn add(&self, count: u64) {
        self.value.fetch_add(count, Relaxed);
    }

    /// As much as has been added so far.
    pub fn get(&self) -> u64 {
        self.value.load(Relaxed)
    }
}
