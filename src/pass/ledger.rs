//! Which unfinished passes claim an allocation.

use std::sync::Arc;

use parking_lot::{Mutex, MutexGuard};
use smallvec::SmallVec;

use super::{Access, Pass, PassList};

/// A buffer's memory has one, all the images of a texture share one, and so do the parts of a query's result.
#[derive(Default)]
pub struct Ledger(Mutex<Entries>);

/// Oldest first.
#[derive(Default)]
pub(super) struct Entries(SmallVec<[(Arc<Pass>, Access); 1]>);

impl Entries {
    fn conflicting(&self, access: &Access) -> impl Iterator<Item = &Arc<Pass>> {
        self.0.iter().filter(|(_, own)| own.conflicts_with(access)).map(|(pass, _)| pass)
    }

    pub fn enter(&mut self, pass: &Arc<Pass>, access: &Access) {
        self.conflicting(access).for_each(|earlier| pass.follow(earlier));
        self.0.retain(|(_, earlier)| !access.hides(earlier));
        self.0.push((pass.clone(), access.clone()));
    }
}

impl Ledger {
    pub(super) fn open(&self) -> MutexGuard<'_, Entries> {
        let mut entries = self.0.lock();
        entries.0.retain(|(pass, _)| !pass.is_done());
        entries
    }

    fn conflicting(&self, access: &Access) -> PassList {
        self.open().conflicting(access).cloned().collect()
    }

    /// Whether an unfinished pass conflicts with `access`.
    #[inline]
    pub fn is_busy(&self, access: &Access) -> bool {
        self.open().conflicting(access).next().is_some()
    }

    /// Returns when the passes that conflict with `access` are done.
    pub fn wait(&self, access: &Access) {
        self.conflicting(access).iter().for_each(Pass::wait);
    }

    /// Whether they are done. See [`Pass::poll`].
    pub fn poll(&self, access: &Access) -> bool {
        self.conflicting(access).iter().all(Pass::poll)
    }
}
