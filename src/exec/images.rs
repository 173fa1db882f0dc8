//! The images that a routine may read, as `Bank::Images` has them.
#![allow(unsafe_code)]

use std::any::Any;
use std::sync::Arc;

use bytemuck::{Pod, Zeroable};

use crate::ir::{ENTRY_BYTES, ENTRY_WORDS, FACES, LIMIT_WORD, READABLE_BYTES};

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Descriptor {
    words: [u32; ENTRY_WORDS],
    addresses: [u64; FACES],
}

const _: () = assert!(size_of::<Descriptor>() == ENTRY_BYTES);

/// What stands in for a missing image.
static BLANK: [u8; READABLE_BYTES] = [0; _];

/// At every address of every entry, `READABLE_BYTES` can be read from any offset up to the entry's limit.
#[derive(Default)]
pub struct Images {
    entries: Vec<Descriptor>,
    /// They keep the images alive, and where they are.
    owners: Vec<Arc<dyn Any + Send + Sync>>,
}

impl Images {
    pub const NONE: &Self = &Self { entries: Vec::new(), owners: Vec::new() };

    pub fn with_capacity(entries: usize) -> Self {
        Self { entries: Vec::with_capacity(entries), owners: Vec::new() }
    }

    /// Adds `count` entries. For each by number, `describe` gives its words and fills in its leading faces.
    pub fn extend<T: Send + Sync + 'static>(
        &mut self,
        owner: &Arc<T>,
        count: usize,
        describe: impl for<'a> Fn(&'a T, usize, &mut [&'a [u8]; FACES]) -> [u32; ENTRY_WORDS],
    ) {
        self.owners.push(owner.clone());
        self.entries.extend((0..count).map(|number| {
            let mut faces = [&[][..]; FACES];
            let mut words = describe(owner, number, &mut faces);
            let first = if faces[0].len() < READABLE_BYTES { &BLANK } else { faces[0] };
            words[LIMIT_WORD] = u32::try_from(first.len() - READABLE_BYTES).unwrap_or(u32::MAX);
            let address = |face: &[u8]| {
                if face.len() < first.len() { first } else { face }.as_ptr().expose_provenance()
            };
            Descriptor { words, addresses: faces.map(|face| address(face) as u64) }
        }));
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.entries[..])
    }

    /// Repeats the last entry, of which there is one, so that there are `count` more.
    pub fn pad(&mut self, count: usize) {
        self.entries.resize(self.entries.len() + count, self.entries[self.entries.len() - 1]);
    }

    #[inline]
    pub(super) fn entry_count(&self) -> usize {
        self.entries.len()
    }

    #[inline]
    pub(super) fn words(&self) -> &[u32] {
        bytemuck::cast_slice(&self.entries)
    }

    /// The image whose address lies `place` bytes, and the words of an entry, into the bank.
    #[inline(always)]
    pub(super) fn image(&self, place: u32) -> &[u8] {
        let entry = &self.entries[place as usize / ENTRY_BYTES];
        let address = entry.addresses[place as usize % ENTRY_BYTES / size_of::<u64>()] as usize;
        let len = entry.words[LIMIT_WORD] as usize + READABLE_BYTES;
        // SAFETY: `extend` took the address from a slice this long, which is static or borrowed from an owner.
        unsafe { std::slice::from_raw_parts(std::ptr::with_exposed_provenance(address), len) }
    }
}
