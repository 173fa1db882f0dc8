//! Executable memory, and the call into it. Memory is writable or executable, and never both.
#![allow(unsafe_code)]

use super::perf_map::name_for_profilers;
use crate::exec::schedule::MOST_IN_GROUP;
use crate::exec::{Environment, Extent, Machine};
use crate::simd::{BATCH, Lanes, Vec4};

const PAGE_BYTES: usize = 4 << 10;

/// What the code is called with.
#[repr(C)]
pub struct Frame {
    pub live: [u16; BATCH],
    /// Twice the number of vectors.
    pub end: usize,
    /// How often a loop may jump back, and how much of that the running group has left.
    pub iterations_allowed: usize,
    pub iterations: usize,
    pub has_run_away: usize,
    /// That of the running group's first lane.
    pub private: *mut [u32; 4],
    pub registers: *mut Lanes,
    pub shader_words: *const u32,
    pub state_words: *const u32,
    pub images: *const u32,
    pub corners: *const [[u32; 4]; BATCH],
    pub records: [*const Vec4; BATCH],
}

pub struct MachineCode {
    start: usize,
    len: usize,
    /// The offset of the first instruction.
    entry: usize,
    extent: Extent,
    /// All that it touches: its ports, and then its slots.
    registers: usize,
}

impl MachineCode {
    /// The code must touch nothing beyond `extent` and its `slots`, which count vectors.
    pub(super) fn new(bytes: &[u8], entry: usize, extent: Extent, slots: usize) -> Option<Self> {
        let (len, flags) = (bytes.len(), libc::MAP_PRIVATE | libc::MAP_ANONYMOUS);
        // SAFETY: asks for new memory at no fixed address.
        let start = unsafe {
            libc::mmap(std::ptr::null_mut(), len, libc::PROT_READ | libc::PROT_WRITE, flags, -1, 0)
        };
        if start == libc::MAP_FAILED {
            return None;
        }
        let registers = extent.ports + slots.div_ceil(BATCH);
        let code = Self { start: start.expose_provenance(), len, entry, extent, registers };
        // SAFETY: the mapping is new, and `len` bytes long.
        let is_executable = unsafe {
            std::ptr::copy_nonoverlapping(bytes.as_ptr(), start.cast(), len);
            libc::mprotect(start, len, libc::PROT_READ | libc::PROT_EXEC) == 0
        };
        if is_executable {
            name_for_profilers(code.start + entry, len - entry);
        }
        is_executable.then_some(code)
    }

    pub fn bytes(&self) -> usize {
        self.len.next_multiple_of(PAGE_BYTES)
    }

    #[inline]
    pub fn run(&self, machine: &mut Machine, environment: &Environment, live: &mut [u16]) {
        let Environment { shader_words, state_words, images, records, corners, .. } = *environment;
        let extent = &self.extent;
        let Some(last) = live.len().checked_sub(1) else { return };
        machine.reserve(self.registers);
        machine
            .reserve_private(extent.memory, if extent.memory.outlives_run { BATCH } else { MOST_IN_GROUP });
        assert!(
            shader_words.len() >= extent.shader_words
                && state_words.len() >= extent.state_words
                && images.entry_count() >= extent.entries
        );
        let mut frame = Frame {
            live: [0; _],
            end: 2 * live.len(),
            iterations_allowed: environment.iterations_allowed(extent) as usize,
            iterations: 0,
            has_run_away: 0,
            private: machine.private.as_mut_ptr(),
            registers: machine.registers.as_mut_ptr().cast(),
            shader_words: shader_words.as_ptr(),
            state_words: state_words.as_ptr(),
            images: images.words().as_ptr(),
            corners: corners.as_ptr(),
            // This one also serves the vectors that fill up the last group.
            records: [records[last].as_ptr(); _],
        };
        for (vector, record) in records[..=last].iter().enumerate().filter(|_| extent.record_words > 0) {
            assert!(4 * record.len() >= extent.record_words);
            frame.records[vector] = record.as_ptr();
        }
        match <&[u16; BATCH]>::try_from(&*live) {
            Ok(all) => frame.live = *all,
            Err(_) => live.iter().zip(&mut frame.live).for_each(|(from, to)| *to = *from),
        }
        // SAFETY: the code was made for this processor and this frame. It stays within `extent` and `registers`,
        // which were checked, and within the images and its private memory, since the IR clamps each offset.
        unsafe {
            let entry = std::ptr::with_exposed_provenance::<u8>(self.start + self.entry);
            std::mem::transmute::<*const u8, unsafe extern "C" fn(*mut Frame)>(entry)(&mut frame);
        }
        if frame.has_run_away != 0 {
            environment.note_runaway();
        }
        if extent.discards {
            live.copy_from_slice(&frame.live[..=last]);
        }
    }
}

impl Drop for MachineCode {
    fn drop(&mut self) {
        // SAFETY: mapped in `new` with this length, and nothing runs it without borrowing `self`.
        unsafe { libc::munmap(std::ptr::with_exposed_provenance_mut(self.start), self.len) };
    }
}
