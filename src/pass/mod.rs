//! The order of work that runs while the program goes on.
//!
//! A [`Pass`] is a piece of work with [`Claims`] on what it reads and writes. Each allocation has a [`Ledger`] of the
//! unfinished passes that claim it, from which a new pass learns which ones it must follow. Passes that follow no
//! unfinished pass run side by side, on the workers or on a thread that waits for them.

mod allocation;
mod claims;
mod ledger;
#[cfg(test)]
mod tests;
mod waiting;

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};

pub use allocation::{Allocation, ByteAllocation, ByteRange};
pub use claims::{Access, Claims};
pub use ledger::Ledger;
use parking_lot::Mutex;
use smallvec::SmallVec;

use crate::host::OutOfMemory;
use crate::pool::{self, Crew, Task};

type Work = Box<dyn FnOnce() -> Result<(), OutOfMemory> + Send>;
type PassList = SmallVec<[Arc<Pass>; 2]>;

#[derive(Default)]
pub struct Pass {
    /// The unfinished passes that it follows, and one more until all of those are known.
    blockers: AtomicUsize,
    /// Some thread has begun it.
    is_taken: AtomicBool,
    is_done: AtomicBool,
    has_failed: AtomicBool,
    /// Emptied when it is done.
    links: Mutex<Links>,
    work: Mutex<Option<Work>>,
    crew: Crew,
}

#[derive(Default)]
struct Links {
    earlier: PassList,
    later: PassList,
}

/// Ends a pass that the calling thread does itself, even if that panics.
struct Turn(Arc<Pass>);

impl Drop for Turn {
    fn drop(&mut self) {
        self.0.finish().into_iter().for_each(Pass::offer);
    }
}

impl Pass {
    /// Takes the next place in the order, after `others` and after whatever conflicts with `claims`.
    fn linked<'a>(self, claims: &Claims, others: impl IntoIterator<Item = &'a Arc<Self>>) -> Arc<Self> {
        let pass = Arc::new(Self { blockers: AtomicUsize::new(1), ..self });
        others.into_iter().for_each(|other| pass.follow(other));
        claims.enter_in_ledgers(&pass);
        pass.blockers.fetch_sub(1, SeqCst);
        pass
    }

    /// No worker knows of it yet: [`Self::start`] it, or wait for it.
    pub fn new<'a>(
        claims: &Claims,
        others: impl IntoIterator<Item = &'a Arc<Self>>,
        work: impl FnOnce() -> Result<(), OutOfMemory> + Send + 'static,
    ) -> Arc<Self> {
        Self { work: Mutex::new(Some(Box::new(work))), ..Self::default() }.linked(claims, others)
    }

    /// Does `work` on this thread, as a pass with these claims. It must not wait for any other pass.
    pub fn here<R>(claims: &Claims, work: impl FnOnce() -> R) -> R {
        if claims.is_empty() {
            return work();
        }
        let turn = Turn(Self { is_taken: true.into(), ..Self::default() }.linked(claims, []));
        turn.0.help_until(|| turn.0.is_unblocked());
        work()
    }

    /// Lets it run as soon as it can. With no workers, that is now.
    pub fn start(self: &Arc<Self>) {
        if !pool::has_workers() {
            self.wait();
        } else if self.is_ready() {
            self.clone().offer();
        }
    }

    /// Does it here, if no other thread has begun it and it need not wait.
    pub fn run_if_ready(&self) {
        self.run_chain(|_| false);
    }

    #[inline]
    pub fn is_done(&self) -> bool {
        self.is_done.load(SeqCst)
    }

    /// Whether it ran out of memory or panicked, and so left its work unfinished.
    pub fn has_failed(&self) -> bool {
        self.has_failed.load(SeqCst)
    }

    /// Whether all that it lacks is a thread.
    pub fn is_ready(&self) -> bool {
        self.is_unblocked() && !self.is_taken.load(SeqCst)
    }

    fn is_unblocked(&self) -> bool {
        self.blockers.load(SeqCst) == 0
    }

    fn follow(self: &Arc<Self>, earlier: &Arc<Self>) {
        let mut links = earlier.links.lock();
        if earlier.is_done() || links.later.last().is_some_and(|last| Arc::ptr_eq(last, self)) {
            return;
        }
        self.blockers.fetch_add(1, SeqCst);
        links.later.push(self.clone());
        drop(links);
        self.links.lock().earlier.push(earlier.clone());
    }

    fn offer(self: Arc<Self>) {
        pool::offer(self);
    }

    /// Does the work, unless it is blocked or another thread has begun it. Gives the passes that this made ready.
    fn try_run(&self) -> PassList {
        if !self.is_unblocked() || self.is_taken.swap(true, SeqCst) {
            return PassList::new();
        }
        let work = self.work.lock().take();
        let outcome =
            catch_unwind(AssertUnwindSafe(|| self.crew.lead(|| work.map_or(Ok(()), |work| work()))));
        self.has_failed.store(!matches!(outcome, Ok(Ok(()))), SeqCst);
        self.finish()
    }

    fn finish(&self) -> PassList {
        let mut links = self.links.lock();
        self.is_done.store(true, SeqCst);
        let Links { mut later, .. } = std::mem::take(&mut *links);
        drop(links);
        later.retain(|pass| pass.blockers.fetch_sub(1, SeqCst) == 1 && pass.is_ready());
        later
    }

    /// Runs it, and goes on along the passes that become ready and that `is_wanted`. Others go to the workers.
    fn run_chain(&self, is_wanted: impl Fn(&Arc<Self>) -> bool) {
        let mut ready = self.try_run();
        while !ready.is_empty() {
            let next = ready.iter().position(&is_wanted).map(|index| ready.remove(index));
            ready.into_iter().for_each(Self::offer);
            ready = next.map(|next| next.try_run()).unwrap_or_default();
        }
    }
}

impl Task for Pass {
    fn run(&self) {
        self.run_chain(|_| !pool::is_pausing());
    }
}
