//! Making a context current, for all three interfaces. A thread has one current context.

use std::any::Any;
use std::cell::{Cell, UnsafeCell};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::x11::{Connection, Display};
use crate::api::{AFTER_WAITING, current};
use crate::context::{Context, ContextKind, ShareGroup};
use crate::framebuffer::{Rect, SharedSurface};
use crate::host::PerThread;

/// A context, which one thread at a time may claim.
pub struct ContextCell {
    gl: UnsafeCell<Box<Context>>,
    group: Arc<ShareGroup>,
    notifies_reset: bool,
    /// The thread that has claimed it, or `NOBODY`.
    holder: AtomicUsize,
    /// A claim succeeds even if another thread has the context current, and keeping the threads apart is
    /// the program's job.
    changes_hands: bool,
}

const NOBODY: usize = 0;

pub fn this_thread() -> usize {
    // SAFETY: the call has no conditions.
    unsafe { libc::pthread_self() as usize }
}

// SAFETY: one thread at a time touches the context: by its claim, or by the contract of OSMesa.
unsafe impl Sync for ContextCell {}
// SAFETY: a context holds nothing that is tied to a thread.
unsafe impl Send for ContextCell {}

/// Another thread has the context.
pub struct Busy;

impl ContextCell {
    pub fn new(share: Option<&Self>, kind: ContextKind) -> Self {
        let group = share.map(|other| other.group.clone()).unwrap_or_default();
        let gl = Context::new(group.clone(), kind);
        // Found once for the process, here where no `fork` can come between.
        crate::simd::CpuLevel::detect();
        Self {
            gl: UnsafeCell::new(gl),
            group,
            notifies_reset: kind.notifies_reset,
            holder: NOBODY.into(),
            changes_hands: false,
        }
    }

    /// A reset would hit all contexts that share objects, so they must agree on how they hear of it.
    pub fn can_share_with(&self, kind: ContextKind) -> bool {
        self.notifies_reset == kind.notifies_reset
    }

    /// For OSMesa, whose programs hand a context to another thread without letting go of it.
    pub fn changing_hands(share: Option<&Self>, kind: ContextKind) -> Self {
        Self { changes_hands: true, ..Self::new(share, kind) }
    }

    fn context(&self) -> *mut Context {
        // SAFETY: only takes the address in the box, which never changes.
        unsafe { &raw mut **self.gl.get() }
    }

    pub fn is_current(&self) -> bool {
        current::get() == self.context()
    }

    /// Whether it is current in any thread.
    pub fn is_in_use(&self) -> bool {
        self.is_current() || self.holder.load(Ordering::Acquire) != NOBODY
    }

    fn claim(&self) -> Result<(), Busy> {
        let take = |holder| (holder == NOBODY || self.changes_hands).then(this_thread);
        self.holder.fetch_update(Ordering::Acquire, Ordering::Relaxed, take).map(drop).map_err(|_| Busy)
    }

    fn unclaim(&self) {
        let _ = self.holder.compare_exchange(this_thread(), NOBODY, Ordering::Release, Ordering::Relaxed);
    }

    /// Whether another thread has made the context current since this one did.
    fn was_taken_over(&self) -> bool {
        self.changes_hands && ![NOBODY, this_thread()].contains(&self.holder.load(Ordering::Acquire))
    }

    /// Lends a context that is this thread's or nobody's. `work` must not borrow it again.
    pub fn lend<R>(&self, work: impl FnOnce(&mut Context) -> R) -> Result<R, Busy> {
        let needs_claim = !self.is_current() && !self.changes_hands;
        if needs_claim {
            self.claim()?;
        }
        // SAFETY: this thread has claimed the context, and is in none of its commands.
        let result = work(unsafe { &mut *self.context() });
        if needs_claim {
            self.unclaim();
        }
        Ok(result)
    }
}

/// What an interface knows about a thread's current context. It keeps the context alive.
pub trait Binding: Any {
    fn cell(&self) -> &ContextCell;

    /// The one that its drawables are shown through.
    fn connection(&self) -> Option<&Connection> {
        None
    }
}

thread_local! {
    /// Has no destructor, which `exit` would run before the program's own handlers have used the context.
    static BINDING: Cell<Option<&'static dyn Binding>> = const { Cell::new(None) };
}

/// The thread's binding, if this interface made it.
pub fn current<T: Binding + Clone>() -> Option<T> {
    (BINDING.get()? as &dyn Any).downcast_ref().cloned()
}

pub fn with_context<R>(work: impl FnOnce(&mut Context) -> R) -> Option<R> {
    BINDING.get()?.cell().lend(work).ok()
}

/// See [`Connection::take_loss`].
pub fn lost_display() -> Option<*mut Display> {
    BINDING.get()?.connection()?.take_loss()
}

pub fn bind(
    binding: impl Binding,
    draw: Option<SharedSurface>,
    read: Option<SharedSurface>,
) -> Result<(), Busy> {
    if !binding.cell().is_current() || binding.cell().changes_hands {
        binding.cell().claim()?;
    }
    if !binding.cell().is_current() {
        release();
    }
    release_at_thread_end();
    AFTER_WAITING.get_or_init(|| &(super::after_waiting as fn()));
    let binding: &'static dyn Binding = Box::leak(Box::new(binding));
    // SAFETY: this thread has claimed the context, and the binding keeps it alive.
    unsafe { current::set(binding.cell().context()) };
    let old = replace(Some(binding));
    with_context(|gl| gl.attach_surfaces(draw, read));
    drop(old);
    Ok(())
}

fn replace(new: Option<&'static dyn Binding>) -> Option<Box<dyn Binding>> {
    // SAFETY: the old binding was leaked by `bind`, and references to it do not outlive a call.
    BINDING.replace(new).map(|old| unsafe { Box::from_raw(std::ptr::from_ref(old).cast_mut()) })
}

/// Flushes the current context and lets go of it.
pub fn release() {
    if BINDING.get().is_some_and(|binding| !binding.cell().was_taken_over()) {
        with_context(Context::flush);
    }
    release_unshown();
}

/// Lets go of the current context without touching its screen, which may be memory that was freed.
pub fn release_unshown() {
    // A context that changes hands owns its surface, and another thread may be drawing in it by now.
    if BINDING.get().is_some_and(|binding| !binding.cell().changes_hands) {
        with_context(|gl| gl.attach_surfaces(None, None));
    }
    // SAFETY: null is always allowed.
    unsafe { current::set(std::ptr::null_mut()) };
    if let Some(old) = replace(None) {
        old.cell().unclaim();
    }
}

#[derive(Default)]
struct ReleaseOnDrop;

impl Drop for ReleaseOnDrop {
    fn drop(&mut self) {
        if BINDING.get().is_some() {
            super::guard(release_unshown);
        }
    }
}

fn release_at_thread_end() {
    static AT_THREAD_END: PerThread<ReleaseOnDrop> = PerThread::empty();
    // A process that has no key left drops the value at once, which must then find nothing to release.
    let binding = BINDING.take();
    AT_THREAD_END.with(|_| ());
    BINDING.set(binding);
}

/// Swaps a surface, which need not be the current context's. Gives whether there was the memory for it.
pub fn swap(surface: &SharedSurface, damage: &[Rect]) -> bool {
    with_context(|gl| gl.swap_buffers(surface, damage)).unwrap_or_else(|| surface.lock().swap(damage).is_ok())
}

/// Waits for the current context's drawing to reach `surface`'s screen.
pub fn wait_for_gl(surface: &SharedSurface) {
    with_context(Context::finish);
    surface.lock().wait();
}

/// Makes the current context see what the window system has drawn on `surface`, and its size.
pub fn wait_for_window_system(surface: &SharedSurface) {
    with_context(Context::flush);
    with_context(|gl| gl.follow_surfaces(true));
    surface.lock().outdate_front();
}
