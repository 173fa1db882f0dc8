//! The worker pool, which all contexts share.
#![allow(unsafe_code)]

mod fork;
mod projection;
mod scope;

use std::collections::VecDeque;
use std::num::NonZero;
use std::sync::atomic::{AtomicPtr, AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use once_cell::race::OnceNonZeroUsize;
pub use projection::TimedTask;
pub use scope::{Crew, together};

use crate::host::{FloatEnvironment, available_cores, nap, settings, start_threads};

/// Stacks and heaps must leave a 32-bit program its address space.
const MOST_THREADS: usize = if usize::BITS == 32 { 16 } else { 64 };
const STACK_BYTES: usize = 1 << 20;
/// Waking a sleeping thread takes about this long, so an idle worker first waits as long awake.
const SPIN: Duration = Duration::from_micros(60);

pub(super) trait Task: Send + Sync {
    fn run(&self);

    /// Whether a thread stays in its call until the task is done. Only such a task uses the program's memory.
    fn has_waiting_owner(&self) -> bool {
        false
    }
}

#[derive(Default)]
struct Shared {
    tasks: VecDeque<Arc<dyn Task>>,
    sleeping: usize,
}

#[derive(Default)]
struct Pool {
    shared: Mutex<Shared>,
    wake: Condvar,
    /// The length of `Shared::tasks`, for workers that spin.
    queued: AtomicUsize,
    busy: AtomicUsize,
    /// Of the busy workers, those whose task has a waiting owner.
    helping: AtomicUsize,
    workers: AtomicUsize,
    /// Workers pause while any thread forks, so that the child inherits no half-done task.
    forks: AtomicUsize,
}

/// Null until first needed, and again in a forked child, which has no workers.
static POOL: AtomicPtr<Pool> = AtomicPtr::new(std::ptr::null_mut());

/// The number of threads that draw, the calling one included.
pub fn thread_count() -> usize {
    static COUNT: OnceNonZeroUsize = OnceNonZeroUsize::new();
    let count = || {
        settings()
            .projection
            .then_some(1)
            .or(settings().threads)
            .unwrap_or_else(available_cores)
            .min(MOST_THREADS)
    };
    COUNT.get_or_init(|| NonZero::new(count()).unwrap_or(NonZero::<usize>::MIN)).get()
}

pub(super) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Makes each pause in a wait give more of the core away than the last.
#[derive(Default)]
pub struct Patience {
    pauses: u32,
}

impl Patience {
    pub fn pause(&mut self) {
        match self.pauses {
            0..200 => std::hint::spin_loop(),
            200..2000 => std::thread::yield_now(),
            _ => nap(),
        }
        self.pauses = self.pauses.saturating_add(1);
    }
}

/// Waits for something that another running thread is about to finish.
pub fn spin_until(done: impl Fn() -> bool) {
    let mut patience = Patience::default();
    while !done() {
        patience.pause();
    }
}

impl Pool {
    fn existing() -> Option<&'static Self> {
        // SAFETY: a published pool is never freed.
        unsafe { POOL.load(SeqCst).as_ref() }
    }

    fn get() -> &'static Self {
        Self::existing().unwrap_or_else(Self::start)
    }

    #[cold]
    fn start() -> &'static Self {
        let pool: &'static Self = Box::leak(Box::default());
        if POOL
            .compare_exchange(std::ptr::null_mut(), std::ptr::from_ref(pool).cast_mut(), SeqCst, SeqCst)
            .is_err()
        {
            return Self::get();
        }
        // With fewer workers, or none, the calling thread does the rest.
        pool.workers.store(start_threads(thread_count() - 1, STACK_BYTES, || pool.work()), SeqCst);
        pool
    }

    fn push(&self, task: &Arc<dyn Task>, copies: usize) {
        if copies == 0 {
            return;
        }
        let mut shared = lock(&self.shared);
        shared.tasks.extend(std::iter::repeat_n(task, copies).cloned());
        self.queued.store(shared.tasks.len(), SeqCst);
        let to_wake = shared.sleeping.min(copies);
        let wakes_all = to_wake > 1 && to_wake == shared.sleeping;
        drop(shared);
        if wakes_all { self.wake.notify_all() } else { (0..to_wake).for_each(|_| self.wake.notify_one()) }
    }

    fn next_task(&self) -> Arc<dyn Task> {
        let start = Instant::now();
        while self.queued.load(SeqCst) == 0 && start.elapsed() < SPIN {
            // Where processes outnumber the cores, another one can use the time.
            std::thread::yield_now();
        }
        let mut shared = lock(&self.shared);
        loop {
            // Counted first, so that a fork either sees this worker or is seen by it.
            self.busy.fetch_add(1, SeqCst);
            if let Some(task) = if self.forks.load(SeqCst) > 0 { None } else { shared.tasks.pop_front() } {
                self.queued.store(shared.tasks.len(), SeqCst);
                return task;
            }
            self.busy.fetch_sub(1, SeqCst);
            shared.sleeping += 1;
            shared = self.wake.wait(shared).unwrap_or_else(PoisonError::into_inner);
            shared.sleeping -= 1;
        }
    }

    fn work(&self) {
        let _environment = FloatEnvironment::standard();
        loop {
            // A task catches its own panics, to pass them to the thread that waits for it.
            let task = self.next_task();
            let is_helping = usize::from(task.has_waiting_owner());
            self.helping.fetch_add(is_helping, SeqCst);
            task.run();
            drop(task);
            self.helping.fetch_sub(is_helping, SeqCst);
            self.busy.fetch_sub(1, SeqCst);
        }
    }
}

pub fn has_workers() -> bool {
    thread_count() > 1 && Pool::get().workers.load(SeqCst) > 0
}

/// Whether no task waits for a worker.
pub fn is_idle() -> bool {
    Pool::get().queued.load(SeqCst) == 0
}

/// Whether a fork waits for the workers to finish what they are doing.
pub fn is_pausing() -> bool {
    Pool::existing().is_some_and(|pool| pool.forks.load(SeqCst) > 0)
}

/// Offers a task to the workers. There may be none, so its owner must be ready to run it too.
pub(super) fn offer(task: Arc<dyn Task>) {
    let pool = Pool::get();
    pool.push(&task, pool.workers.load(SeqCst).min(1));
}

/// Runs `work` on every item, on all cores, and returns when all are done.
pub fn for_each<T: Send>(items: impl Iterator<Item = T> + Send, work: impl Fn(T) + Sync) {
    let helpers = items.size_hint().1.unwrap_or(usize::MAX).saturating_sub(1);
    let items = Mutex::new(items);
    together(helpers, &|| {
        std::iter::from_fn(|| lock(&items).next()).for_each(|item| {
            let _timed = TimedTask::start();
            work(item)
        })
    });
}

/// Runs `work` on bands of `items`, which have `width` pixels each, on all cores if there are many.
pub fn in_bands<T: Send>(items: &mut [T], width: usize, work: impl Fn(usize, &mut [T]) + Sync) {
    const BAND_PIXELS: usize = 32 << 10;
    let rows = (BAND_PIXELS / width.max(1)).max(1);
    for_each(items.chunks_mut(rows).enumerate(), |(band, items)| work(band * rows, items));
}

#[cfg(test)]
mod tests {
    use std::panic::{catch_unwind, resume_unwind};

    use super::*;

    #[test]
    fn a_panic_on_any_thread_reaches_the_caller_and_the_pool_goes_on() {
        let failing = |item| {
            if item % 7 == 3 {
                resume_unwind(Box::new(()))
            } else {
                std::thread::sleep(Duration::from_millis(1))
            }
        };
        assert!(catch_unwind(|| for_each(0..100, failing)).is_err());
        let sum = AtomicUsize::new(0);
        for_each(0..100, |item| _ = sum.fetch_add(item, SeqCst));
        assert_eq!(sum.into_inner(), 4950);
    }
}
