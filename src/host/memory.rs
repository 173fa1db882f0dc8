//! Allocation that can fail, and the memory that pixels live in.

use std::alloc::{Layout, alloc_zeroed, dealloc};
use std::ops::{Deref, DerefMut};
use std::ptr::NonNull;

use bytemuck::Zeroable;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OutOfMemory;

impl From<std::collections::TryReserveError> for OutOfMemory {
    fn from(_: std::collections::TryReserveError) -> Self {
        Self
    }
}

pub fn try_zeroed<T: Zeroable>(len: usize) -> Result<Vec<T>, OutOfMemory> {
    bytemuck::allocation::try_zeroed_vec(len).map_err(|()| OutOfMemory)
}

pub fn try_copy<T: Copy>(items: &[T]) -> Result<Vec<T>, OutOfMemory> {
    let mut copy = Vec::new();
    copy.try_reserve_exact(items.len())?;
    copy.extend_from_slice(items);
    Ok(copy)
}

/// What drawing needs for its queues, whose allocations cannot fail without ending the process.
const WORKING_BYTES: usize = 16 << 20;

/// Call before making an object of `bytes`. Under a limit on memory, refuses one that leaves no room to draw.
pub fn keep_room_to_draw(bytes: usize) -> Result<(), OutOfMemory> {
    let is_limited = [libc::RLIMIT_AS, libc::RLIMIT_DATA].into_iter().any(|it| super::limit(it).is_some());
    let trial_bytes = bytes.checked_add(WORKING_BYTES).filter(|sum| *sum < isize::MAX as usize);
    if is_limited { Words::mapped(0, trial_bytes.ok_or(OutOfMemory)?).map(drop) } else { Ok(()) }
}

const CACHE_LINE: usize = 64;
const HUGE_PAGE: usize = 2 << 20;
/// From this size on, memory is mapped, so that pages never touched cost nothing.
const MAPPED_BYTES: usize = 256 << 10;

enum Owner {
    Heap(Layout),
    Mapping { start: usize, bytes: usize },
    Foreign { _keeper: Box<dyn Send + Sync> },
}

/// Zeroed 32-bit words that start on a cache line.
pub struct Words {
    start: NonNull<u32>,
    len: usize,
    owner: Owner,
}

// SAFETY: `Words` is the only way to its memory, like a `Box`.
unsafe impl Send for Words {}
// SAFETY: as for Send.
unsafe impl Sync for Words {}

impl Words {
    pub fn new(len: usize) -> Result<Self, OutOfMemory> {
        let layout = Layout::array::<u32>(len.max(1)).and_then(|layout| layout.align_to(CACHE_LINE));
        let layout = layout.map_err(|_| OutOfMemory)?;
        if layout.size() >= MAPPED_BYTES {
            return Self::mapped(len, layout.size());
        }
        // SAFETY: the layout's size is not zero.
        let start = NonNull::new(unsafe { alloc_zeroed(layout) }).ok_or(OutOfMemory)?.cast();
        Ok(Self { start, len, owner: Owner::Heap(layout) })
    }

    /// A tile's rows lie a page or more apart, so huge pages save many TLB misses and page faults.
    fn mapped(len: usize, size: usize) -> Result<Self, OutOfMemory> {
        let huge = size >= HUGE_PAGE * 3 / 4;
        let used = if huge { size.max((size + HUGE_PAGE / 2) / HUGE_PAGE * HUGE_PAGE) } else { size };
        let bytes = used + if huge { HUGE_PAGE } else { 0 };
        let (access, flags) = (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE | libc::MAP_ANONYMOUS);
        // SAFETY: asks for new memory at no fixed address.
        let mapping = unsafe { libc::mmap(std::ptr::null_mut(), bytes, access, flags, -1, 0) };
        if mapping == libc::MAP_FAILED {
            return Err(OutOfMemory);
        }
        let start =
            if huge { mapping.map_addr(|address| address.next_multiple_of(HUGE_PAGE)) } else { mapping };
        if huge {
            // SAFETY: the range lies within the new mapping, and the advice changes no content.
            unsafe { libc::madvise(start, used, libc::MADV_HUGEPAGE) };
        }
        let start = NonNull::new(start.cast()).ok_or(OutOfMemory)?;
        Ok(Self { start, len, owner: Owner::Mapping { start: mapping.expose_provenance(), bytes } })
    }

    /// Memory that something else provides, such as a segment shared with the X server.
    ///
    /// # Safety
    /// `len` words at `start` stay valid, and nothing else writes them, until `keeper` is dropped.
    pub unsafe fn foreign(start: NonNull<u32>, len: usize, keeper: Box<dyn Send + Sync>) -> Self {
        Self { start, len, owner: Owner::Foreign { _keeper: keeper } }
    }
}

impl Deref for Words {
    type Target = [u32];

    #[inline(always)]
    fn deref(&self) -> &[u32] {
        // SAFETY: the owner keeps `len` initialised words at `start`.
        unsafe { std::slice::from_raw_parts(self.start.as_ptr(), self.len) }
    }
}

impl DerefMut for Words {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [u32] {
        // SAFETY: as in `deref`, and `self` is borrowed exclusively.
        unsafe { std::slice::from_raw_parts_mut(self.start.as_ptr(), self.len) }
    }
}

impl Drop for Words {
    fn drop(&mut self) {
        match self.owner {
            // SAFETY: allocated in `new` with this layout.
            Owner::Heap(layout) => unsafe { dealloc(self.start.as_ptr().cast(), layout) },
            Owner::Mapping { start, bytes } => {
                // SAFETY: mapped in `mapped` with this size.
                unsafe { libc::munmap(std::ptr::with_exposed_provenance_mut(start), bytes) };
            }
            Owner::Foreign { .. } => {}
        }
    }
}
