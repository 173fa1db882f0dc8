//! Storage that stays where it is, while passes read and write it in their order.
//!
//! Shaders and vertex fetches read it by address, with no lock. That is safe on one condition, which the queue of
//! draws keeps: what a draw reads is among the claims of the pass that reads it.
#![allow(unsafe_code)]

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use parking_lot::{RwLock, RwLockReadGuard, RwLockWriteGuard};

use super::{Access, Claims, Ledger};
use crate::host::{OutOfMemory, try_zeroed};
use crate::ir::READABLE_BYTES;

/// A value that is one numbered part of what a ledger is kept for.
pub struct Allocation<T> {
    ledger: Arc<Ledger>,
    part: usize,
    /// Passes come in turn, so only a program that races with itself ever waits for this lock.
    value: RwLock<T>,
}

impl<T> Allocation<T> {
    pub fn new(value: T, ledger: Arc<Ledger>, part: usize) -> Arc<Self> {
        Arc::new(Self { ledger, part, value: RwLock::new(value) })
    }

    pub fn ledger(&self) -> &Arc<Ledger> {
        &self.ledger
    }

    pub fn access(&self, writes: bool) -> Access {
        let part = self.part..self.part + 1;
        if writes { Access::writing(part) } else { Access::reading(part) }
    }

    pub fn claim(&self, writes: bool, claims: &mut Claims) {
        claims.add(&self.ledger, self.access(writes));
    }

    /// For a pass that has claimed it.
    pub fn read(&self) -> RwLockReadGuard<'_, T> {
        self.value.read()
    }

    /// For a pass that has claimed it.
    pub fn write(&self) -> RwLockWriteGuard<'_, T> {
        self.value.write()
    }

    /// Waits for the passes that write it.
    pub fn when_written(&self) -> RwLockReadGuard<'_, T> {
        self.ledger.wait(&self.access(false));
        self.read()
    }

    /// Waits for all the passes that claim it. No shader may be able to sample it.
    pub fn when_idle(&self) -> RwLockWriteGuard<'_, T> {
        self.ledger.wait(&self.access(true));
        self.write()
    }

    /// For a draw that samples it.
    #[inline(always)]
    pub fn sampled(&self) -> &T {
        // SAFETY: see the module's condition. A pass that samples its own target changes only texels meanwhile.
        unsafe { &*self.value.data_ptr() }
    }
}

/// The memory of a buffer object or a display list. It holds no pointer or index that the library trusts, so a
/// program that writes it out of turn, as it can through a mapping, gets wrong pixels and nothing worse.
#[derive(Default)]
pub struct ByteAllocation {
    memory: Vec<u8>,
    /// Where the bytes start in `memory`.
    start: usize,
    len: usize,
    ledger: Arc<Ledger>,
    /// Most buffers never change, so draws claim only those that are expected to.
    is_tracked: AtomicBool,
    has_been_written_by_a_pass: AtomicBool,
}

impl ByteAllocation {
    /// Of the first byte, and so of mappings.
    pub const ALIGNMENT: usize = 64;
    const SPARE_BYTES: usize = Self::ALIGNMENT + READABLE_BYTES;

    fn over(memory: Vec<u8>, len: usize, is_tracked: bool) -> Arc<Self> {
        let start = memory.as_ptr().align_offset(Self::ALIGNMENT);
        Arc::new(Self { memory, start, len, is_tracked: is_tracked.into(), ..Self::default() })
    }

    pub fn zeroed(len: usize, is_tracked: bool) -> Result<Arc<Self>, OutOfMemory> {
        Ok(Self::over(try_zeroed(len.saturating_add(Self::SPARE_BYTES))?, len, is_tracked))
    }

    pub fn copy_of(bytes: &[u8], is_tracked: bool) -> Result<Arc<Self>, OutOfMemory> {
        let mut memory = Vec::<u8>::new();
        memory.try_reserve_exact(bytes.len() + Self::SPARE_BYTES)?;
        memory.resize(memory.as_ptr().align_offset(Self::ALIGNMENT), 0);
        memory.extend_from_slice(bytes);
        memory.resize(bytes.len() + Self::SPARE_BYTES, 0);
        Ok(Self::over(memory, bytes.len(), is_tracked))
    }

    /// For bytes that never change, and that no shader reads by address.
    pub fn constant(memory: Vec<u8>) -> Arc<Self> {
        Arc::new(Self { len: memory.len(), memory, ..Self::default() })
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.len
    }

    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    #[inline]
    pub fn bytes(&self) -> &[u8] {
        &self.memory[self.start..][..self.len]
    }

    /// Those of `range`, and as many more as a lookup may touch.
    pub fn readable(&self, range: Range<usize>) -> &[u8] {
        self.memory.get(self.start + range.start..self.start + range.end + READABLE_BYTES).unwrap_or_default()
    }

    /// The program may write through it.
    pub fn pointer_at(&self, offset: usize) -> *mut u8 {
        self.memory.as_ptr().cast_mut().wrapping_add(self.start + offset)
    }

    /// For a pass that has claimed `range`, or once no pass does.
    #[allow(clippy::mut_from_ref)]
    pub fn bytes_mut(&self, range: Range<usize>) -> &mut [u8] {
        let len = self.bytes()[range.clone()].len();
        // SAFETY: the range was just checked, and nothing else uses it meanwhile.
        unsafe { std::slice::from_raw_parts_mut(self.pointer_at(range.start), len) }
    }

    #[inline]
    pub fn ledger(&self) -> &Arc<Ledger> {
        &self.ledger
    }

    /// If it is not, any queued draw that has it may be reading any of it.
    #[inline]
    pub fn is_tracked(&self) -> bool {
        self.is_tracked.load(Relaxed)
    }

    pub fn track(&self) {
        self.is_tracked.store(true, Relaxed);
    }

    /// If not, reading it never has to wait.
    #[inline]
    pub fn has_been_written_by_a_pass(&self) -> bool {
        self.has_been_written_by_a_pass.load(Relaxed)
    }

    #[inline]
    pub fn claim_to_read(&self, range: Range<usize>, claims: &mut Claims) {
        if self.is_tracked() {
            claims.add(&self.ledger, Access::reading(range));
        }
    }

    /// It must be tracked already.
    pub fn claim_to_write(&self, range: Range<usize>, claims: &mut Claims) {
        self.has_been_written_by_a_pass.store(true, Relaxed);
        claims.add(&self.ledger, Access::writing(range));
    }
}

/// Some of an allocation's bytes.
#[derive(Clone, Default)]
pub struct ByteRange {
    pub allocation: Arc<ByteAllocation>,
    pub range: Range<usize>,
}

impl PartialEq for ByteRange {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.allocation, &other.allocation) && self.range == other.range
    }
}

impl ByteRange {
    pub fn whole(allocation: Arc<ByteAllocation>) -> Self {
        Self { range: 0..allocation.len(), allocation }
    }

    #[inline]
    pub fn bytes(&self) -> &[u8] {
        &self.allocation.bytes()[self.range.clone()]
    }

    /// See [`ByteAllocation::bytes_mut`].
    #[allow(clippy::mut_from_ref)]
    pub fn bytes_mut(&self) -> &mut [u8] {
        self.allocation.bytes_mut(self.range.clone())
    }

    pub fn claim_to_read(&self, claims: &mut Claims) {
        self.allocation.claim_to_read(self.range.clone(), claims);
    }

    pub fn claim_to_write(&self, claims: &mut Claims) {
        self.allocation.claim_to_write(self.range.clone(), claims);
    }
}
