//! Threads and stacks of the library's own, within what the host's process allows.

use std::cell::Cell;
use std::ffi::c_int;

use corosensei::stack::DefaultStack;

use super::{OutOfMemory, Uncancellable};

/// Raised by an instruction or a system call of the thread itself. If blocked, they end the process
/// without asking the host's handler.
const FAULTS: [c_int; 6] =
    [libc::SIGSEGV, libc::SIGBUS, libc::SIGSYS, libc::SIGFPE, libc::SIGILL, libc::SIGTRAP];

/// The address space that glibc's allocator reserves for each thread that uses it.
const ARENA_BYTES: usize = 64 << 20;
/// Of the memory that a limit leaves, threads take at most one part in this many.
const SHARE_OF_LIMIT: usize = 4;

thread_local! {
    static IS_WORKER: Cell<bool> = const { Cell::new(false) };
}

/// Whether the library started this thread. The host's code runs there only in a handler of a fault.
pub fn is_worker() -> bool {
    IS_WORKER.get()
}

/// While this lives, the thread and those that it starts get no signals but their own faults.
struct SignalsBlocked(libc::sigset_t);

impl SignalsBlocked {
    fn new() -> Self {
        // SAFETY: the sets are locals, and zeroed ones are valid.
        unsafe {
            let (mut blocked, mut before) = (std::mem::zeroed(), std::mem::zeroed());
            libc::sigfillset(&mut blocked);
            FAULTS.iter().for_each(|fault| _ = libc::sigdelset(&mut blocked, *fault));
            libc::pthread_sigmask(libc::SIG_SETMASK, &blocked, &mut before);
            Self(before)
        }
    }
}

impl Drop for SignalsBlocked {
    fn drop(&mut self) {
        // SAFETY: restores the mask that `new` read.
        unsafe { libc::pthread_sigmask(libc::SIG_SETMASK, &self.0, std::ptr::null_mut()) };
    }
}

/// What glibc takes out of each new stack, most of it for the process's thread-local variables.
fn reserved_stack_bytes() -> usize {
    type LeastStack = unsafe extern "C" fn(*const libc::pthread_attr_t) -> usize;
    // SAFETY: that is the function's signature, and zeroed attributes are valid ones.
    unsafe {
        let found = libc::dlsym(libc::RTLD_DEFAULT, c"__pthread_get_minstack".as_ptr());
        std::mem::transmute::<*mut libc::c_void, Option<LeastStack>>(found)
            .map_or(0, |least_stack| least_stack(&std::mem::zeroed()))
    }
}

/// A resource limit of the process, unless there is none.
pub fn limit(resource: libc::__rlimit_resource_t) -> Option<usize> {
    let mut limit = libc::rlimit { rlim_cur: libc::RLIM_INFINITY, rlim_max: 0 };
    // SAFETY: writes only the local.
    unsafe { libc::getrlimit(resource, &mut limit) };
    usize::try_from(limit.rlim_cur).ok().filter(|_| limit.rlim_cur != libc::RLIM_INFINITY)
}

/// How many threads the limits on memory have room for, so that the host and the pictures keep most of it.
fn affordable_threads(stack_bytes: usize) -> usize {
    let used = |field: &str| {
        let status = std::fs::read_to_string("/proc/self/status").ok()?;
        let kilobytes = status.split_once(field)?.1.split_whitespace().next()?;
        kilobytes.parse::<usize>().ok()?.checked_mul(1024)
    };
    let costs = [(libc::RLIMIT_AS, "VmSize:", ARENA_BYTES), (libc::RLIMIT_DATA, "VmData:", 4 << 20)];
    let counts = costs.into_iter().filter_map(|(resource, field, heap_bytes)| {
        let spare = limit(resource)?.saturating_sub(used(field).unwrap_or(0));
        Some(spare / SHARE_OF_LIMIT / (stack_bytes + heap_bytes))
    });
    counts.min().unwrap_or(usize::MAX)
}

/// The cores that the CPU affinity and the cgroup's quota leave to the process.
pub fn available_cores() -> usize {
    let _reads_files = Uncancellable::new();
    std::thread::available_parallelism().map_or(1, usize::from)
}

/// Starts up to `count` threads that each have `stack_bytes` to use, and gives how many there are.
pub fn start_threads(count: usize, stack_bytes: usize, work: impl Fn() + Copy + Send + 'static) -> usize {
    let _shields = (Uncancellable::new(), SignalsBlocked::new());
    let stack_bytes = stack_bytes + reserved_stack_bytes();
    let work = move || {
        IS_WORKER.set(true);
        work();
    };
    let start = || std::thread::Builder::new().name("ferrogl".into()).stack_size(stack_bytes).spawn(work);
    (0..count.min(affordable_threads(stack_bytes))).take_while(|_| start().is_ok()).count()
}

/// Runs `work` on this thread, but on a new stack. Only the pages that are reached take memory.
pub fn on_new_stack<R>(bytes: usize, work: impl FnOnce() -> R) -> Result<R, OutOfMemory> {
    let stack = DefaultStack::new(bytes).map_err(|_| OutOfMemory)?;
    // A garbage collector's signal handler would scan from here to the base of the thread's real stack.
    let _shield = SignalsBlocked::new();
    Ok(corosensei::on_stack(stack, work))
}
