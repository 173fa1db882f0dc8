//! A thread that waits for a pass works on it, and on those that it follows, but on no others.

use std::sync::Arc;
use std::time::{Duration, Instant};

use rustc_hash::FxHashSet;

use super::Pass;
use crate::pool::{self, Patience};

/// A pass cannot be left half done, so a thread that would wait for less than this does not begin any.
const LEAST_TIME_TO_HELP: Duration = Duration::from_millis(100);

impl Pass {
    /// It and all the unfinished passes that it follows, however indirectly. Later ones tend to come first.
    fn with_all_earlier(self: &Arc<Self>) -> Vec<Arc<Self>> {
        let mut found = vec![self.clone()];
        let mut seen = FxHashSet::default();
        let mut next = 0;
        while let Some(pass) = found.get(next) {
            let earlier = pass.links.lock().earlier.clone();
            found
                .extend(earlier.into_iter().rev().filter(|it| !it.is_done() && seen.insert(Arc::as_ptr(it))));
            next += 1;
        }
        found
    }

    pub(super) fn help_until(self: &Arc<Self>, is_enough: impl Fn() -> bool) {
        if is_enough() {
            return;
        }
        let mut needed = self.with_all_earlier();
        let mut patience = Patience::default();
        while !is_enough() {
            needed.retain(|pass| !pass.is_done());
            let is_needed = |pass: &Arc<Self>| !is_enough() && needed.iter().any(|it| Arc::ptr_eq(it, pass));
            // The workers start at the oldest, and the newest is still in this core's cache.
            if let Some(pass) = needed.iter().find(|pass| pass.is_ready()) {
                pass.run_chain(is_needed);
            } else if !needed.iter().any(|pass| pass.crew.join()) {
                patience.pause();
                continue;
            }
            patience = Patience::default();
        }
    }

    pub fn wait(self: &Arc<Self>) {
        self.help_until(|| self.is_done());
    }

    /// Whether it is done. If it is not, it will be without further help.
    pub fn poll(self: &Arc<Self>) -> bool {
        if self.is_done() {
            return true;
        }
        if !pool::has_workers() {
            self.wait();
        } else if pool::is_idle() {
            // The child of a fork has new workers, who have not heard of the passes that it inherited.
            self.with_all_earlier().into_iter().filter(|pass| pass.is_ready()).for_each(Self::offer);
        }
        self.is_done()
    }

    /// Gives whether it is done.
    pub fn wait_at_most(self: &Arc<Self>, timeout: Duration) -> bool {
        let start = Instant::now();
        let is_enough = || self.is_done() || start.elapsed() >= timeout;
        if timeout >= LEAST_TIME_TO_HELP {
            self.help_until(is_enough);
        } else if !self.poll() {
            pool::spin_until(is_enough);
        }
        self.is_done()
    }
}
