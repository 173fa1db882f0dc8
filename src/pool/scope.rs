//! Work that several threads share while the one that began it waits.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, Mutex};

use super::{Pool, Task, lock, projection, spin_until, thread_count};
use crate::host::is_worker;

struct Scope {
    work: *const (dyn Fn() + Sync),
    /// How many helpers are inside, plus `CLOSED` once no more may enter.
    state: AtomicUsize,
    panicked: AtomicBool,
    /// It was begun by a call of the program's, and not by a pass.
    may_use_program_memory: bool,
}

const CLOSED: usize = 1 << 30;

// SAFETY: `work` is `Sync`, and is called only while `together` waits.
unsafe impl Send for Scope {}
// SAFETY: as for Send.
unsafe impl Sync for Scope {}

impl Scope {
    /// Gives whether there was anything left to do.
    fn help(&self) -> bool {
        let is_open =
            self.state.fetch_update(SeqCst, SeqCst, |state| (state < CLOSED).then_some(state + 1)).is_ok();
        if is_open {
            // SAFETY: the scope was open, and `together` does not return while a helper is inside.
            let work = unsafe { &*self.work };
            self.panicked.fetch_or(catch_unwind(AssertUnwindSafe(work)).is_err(), SeqCst);
            self.state.fetch_or(CLOSED, SeqCst);
            self.state.fetch_sub(1, SeqCst);
        }
        is_open
    }
}

impl Task for Scope {
    fn run(&self) {
        self.help();
    }

    fn has_waiting_owner(&self) -> bool {
        self.may_use_program_memory
    }
}

/// Where a thread that waits for a pass finds the work that the pass shares out.
#[derive(Default)]
pub struct Crew(Mutex<Option<Arc<Scope>>>);

thread_local! {
    static CREW: Cell<*const Crew> = const { Cell::new(std::ptr::null()) };
    static HAS_JOINED: Cell<bool> = const { Cell::new(false) };
}

/// Whether this thread is helping with a pass, whose leader then waits for it.
pub(super) fn has_joined_a_crew() -> bool {
    HAS_JOINED.get()
}

impl Crew {
    /// Runs `work`, whose calls of [`together`] others may [`Self::join`].
    pub fn lead<R>(&self, work: impl FnOnce() -> R) -> R {
        struct Restore(*const Crew);
        impl Drop for Restore {
            fn drop(&mut self) {
                CREW.set(self.0);
            }
        }
        let _restore = Restore(CREW.replace(self));
        work()
    }

    /// Gives whether there was anything to do.
    pub fn join(&self) -> bool {
        let scope = lock(&self.0).clone();
        HAS_JOINED.set(true);
        let has_helped = scope.is_some_and(|scope| scope.help());
        HAS_JOINED.set(false);
        has_helped
    }
}

/// Runs `work` on this thread, and on up to `helpers` others that are free before it returns on any.
pub fn together(helpers: usize, work: &(dyn Fn() + Sync)) {
    if helpers == 0 || thread_count() == 1 {
        projection::end_phase();
        work();
        return projection::end_phase();
    }
    // SAFETY: `Crew::lead` borrows the crew for as long as the pointer is set.
    let crew = unsafe { CREW.get().as_ref() };
    let scope = Arc::new(Scope {
        // SAFETY: only the lifetime changes; see `Scope::help` for why that is sound.
        work: unsafe { std::mem::transmute::<&(dyn Fn() + Sync), *const (dyn Fn() + Sync + 'static)>(work) },
        state: AtomicUsize::new(0),
        panicked: AtomicBool::new(false),
        may_use_program_memory: crew.is_none(),
    });
    crew.inspect(|crew| *lock(&crew.0) = Some(scope.clone()));
    let pool = Pool::get();
    let other_workers = pool.workers.load(SeqCst).saturating_sub(is_worker().into());
    pool.push(&(scope.clone() as Arc<dyn Task>), helpers.min(other_workers));
    let outcome = catch_unwind(AssertUnwindSafe(work));
    scope.state.fetch_or(CLOSED, SeqCst);
    spin_until(|| scope.state.load(SeqCst) == CLOSED);
    if outcome.is_err() || scope.panicked.load(SeqCst) {
        resume_unwind(Box::new(()));
    }
}
