//! Gathers, scatters and transposes. Indices are clamped to the slice, so none can reach outside it.

use std::mem::MaybeUninit;

use bytemuck::cast;

use super::{F32, I32, LANES, Lanes, Level, Register, Vec4};
use crate::each;

/// Clamps so that `width` items from each index lie within `len`.
#[inline(always)]
fn within<S: Level>(indices: I32<S>, len: usize, width: usize) -> I32<S> {
    assert!(len >= width);
    indices.min_unsigned(u32::try_from(len - width).unwrap_or(u32::MAX) as i32)
}

impl<S: Level> I32<S> {
    #[inline(always)]
    pub fn gather(words: &[u32], indices: Self) -> Self {
        // SAFETY: the indices are clamped to the slice.
        Self(unsafe { S::gather(words.as_ptr(), within(indices, words.len(), 1).0) })
    }

    /// The word at each index and the word after it, then the same from `pitch` words further on.
    #[inline(always)]
    pub fn gather_squares(words: &[u32], pitch: u16, indices: Self) -> [Self; 4] {
        let (pitch, mut spilled) = (usize::from(pitch), MaybeUninit::uninit());
        let indices = S::spill(within(indices, words.len(), pitch + 2).0, &mut spilled);
        let square = gather_each::<S>(
            #[inline(always)]
            |lane| {
                cast(each!(row in 2 => {
                    // SAFETY: the indices are clamped to the slice, less a row and two words.
                    unsafe { words.as_ptr().add(indices.0[lane] as usize + row * pitch).cast::<u64>().read_unaligned() }
                }))
            },
        );
        each!(i in 4 => square[i].bits())
    }
}

/// Transposes each group of four lanes across the four vectors.
#[inline(always)]
pub fn transpose<S: Level>([a, b, c, d]: [F32<S>; 4]) -> [F32<S>; 4] {
    let (ab_low, cd_low) = (a.shuffle::<0x44>(b), c.shuffle::<0x44>(d));
    let (ab_high, cd_high) = (a.shuffle::<0xee>(b), c.shuffle::<0xee>(d));
    [
        ab_low.shuffle::<0x88>(cd_low),
        ab_low.shuffle::<0xdd>(cd_low),
        ab_high.shuffle::<0x88>(cd_high),
        ab_high.shuffle::<0xdd>(cd_high),
    ]
}

/// # Safety
/// Each offset must be of 16 bytes within `bytes`.
#[inline(always)]
unsafe fn read_words<S: Level>(bytes: &[u8], offsets: &Lanes) -> [F32<S>; 4] {
    // SAFETY: the caller vouches for the offsets.
    gather_each(
        #[inline(always)]
        |lane| unsafe { bytes.as_ptr().add(offsets.0[lane] as usize).cast::<Vec4>().read_unaligned() },
    )
}

/// Reads four words at each byte offset, and gives them word by word.
#[inline(always)]
pub fn gather_words<S: Level>(bytes: &[u8], offsets: I32<S>) -> [F32<S>; 4] {
    // SAFETY: the offsets are clamped to the slice, less 16 bytes.
    unsafe { read_words(bytes, S::spill(within(offsets, bytes.len(), 16).0, &mut MaybeUninit::uninit())) }
}

/// [`gather_words`] for a batch, in two steps, so that no load waits for its offset.
pub struct Gathers<'a> {
    bytes: &'a [u8],
    offsets: &'a mut Register,
    /// A bit for each vector whose offsets are set.
    aimed: u16,
}

impl<'a> Gathers<'a> {
    #[inline(always)]
    pub fn new(bytes: &'a [u8], offsets: &'a mut Register) -> Self {
        Self { bytes, offsets, aimed: 0 }
    }

    #[inline(always)]
    pub fn aim<S: Level>(&mut self, index: usize, offsets: I32<S>) {
        self.offsets[index] = within(offsets, self.bytes.len(), 16).lanes();
        self.aimed |= 1 << index;
    }

    #[inline(always)]
    pub fn prefetch(&self, index: usize, lane: usize) {
        prefetch::<true, _>(self.bytes, self.offsets[index].0[lane] as usize);
    }

    #[inline(always)]
    pub fn get<S: Level>(&self, index: usize) -> [F32<S>; 4] {
        assert!(self.aimed >> index & 1 != 0);
        // SAFETY: `aim` clamped the offsets.
        unsafe { read_words(self.bytes, &self.offsets[index]) }
    }
}

/// Each lane's item, component by component.
#[inline(always)]
pub fn gather_each<S: Level>(item: impl Fn(usize) -> Vec4) -> [F32<S>; 4] {
    transpose(each!(row in 4 => F32(S::from_quads(each!(quad in 4 => cast(item(quad * 4 + row)))))))
}

/// Reads four words every `stride` bytes, if there are that many, and gives them word by word.
#[inline(always)]
pub fn gather_strided<S: Level>(bytes: &[u8], stride: u32) -> Option<[F32<S>; 4]> {
    if (bytes.len() as u64) < u64::from(stride) * (LANES as u64 - 1) + 16 {
        return None;
    }
    // SAFETY: the last lane's words lie within the slice, and the others come before them.
    Some(gather_each(
        #[inline(always)]
        |lane| unsafe { bytes.as_ptr().add(lane * stride as usize).cast::<Vec4>().read_unaligned() },
    ))
}

/// Four components of each lane, kept so that one load fetches a lane's four.
#[derive(Clone, Copy)]
pub struct Transposed([Lanes; 4]);

impl Transposed {
    #[inline(always)]
    pub fn new<S: Level>(components: [F32<S>; 4]) -> Self {
        let rows = transpose(components);
        Self(each!(row in 4 => rows[row].lanes()))
    }

    #[inline(always)]
    pub fn lane(&self, lane: usize) -> Vec4 {
        bytemuck::cast_ref::<_, [[Vec4; 4]; 4]>(&self.0)[lane % 4][lane / 4 % 4]
    }
}

/// Writes each lane's four components as one item of the `group`th sixteen.
#[inline(always)]
pub fn store_vec4<S: Level>(items: &mut [Vec4], group: usize, components: [F32<S>; 4]) {
    let items = &mut items[group * LANES..][..LANES];
    let rows = transpose(components);
    each!(row in 4 => {
        let quads: [Vec4; 4] = cast(rows[row].0);
        each!(quad in 4 => items[quad * 4 + row] = quads[quad])
    });
}

/// Starts fetching the cache line of item `index`, which need not exist, into the first-level cache if
/// `SOON`, else into the second.
#[inline(always)]
pub fn prefetch<const SOON: bool, T>(items: &[T], index: usize) {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    // SAFETY: a prefetch never faults, whatever the address.
    unsafe {
        use super::x86::{_MM_HINT_T0, _MM_HINT_T1, _mm_prefetch};
        let address = items.as_ptr().wrapping_add(index).cast();
        if SOON { _mm_prefetch::<_MM_HINT_T0>(address) } else { _mm_prefetch::<_MM_HINT_T1>(address) }
    }
    #[cfg(not(any(target_arch = "x86", target_arch = "x86_64")))]
    let _ = (items, index);
}

/// Like [`prefetch`], but also takes the line away from other cores.
#[inline(always)]
pub fn prefetch_for_writing<T>(items: &[T], index: usize) {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    // SAFETY: a prefetch never faults, and x86-64 processors that lack this one ignore it.
    unsafe {
        let address = items.as_ptr().wrapping_add(index) as usize;
        std::arch::asm!("prefetchw [{}]", in(reg) address, options(nomem, nostack, preserves_flags));
    }
    #[cfg(not(any(target_arch = "x86", target_arch = "x86_64")))]
    let _ = (items, index);
}

/// Makes the compiler store `value` in one piece. A load that spans several recent stores has to wait for
/// every earlier store, those that miss the cache too.
#[inline(always)]
pub fn in_one_piece(value: Vec4) -> Vec4 {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    // SAFETY: there is no instruction.
    unsafe {
        let mut vector: super::x86::__m128 = cast(value);
        std::arch::asm!("/* {} */", inout(xmm_reg) vector, options(pure, nomem, nostack, preserves_flags));
        cast(vector)
    }
    #[cfg(not(any(target_arch = "x86", target_arch = "x86_64")))]
    value
}

/// Stores a cache line without first reading it, and past the caches where the processor can.
///
/// # Safety
/// `words` is aligned to 16 bytes, and this thread calls [`finish_streams`] before anything reads or writes it.
#[inline(always)]
pub unsafe fn stream<S: Level>(words: &mut [u32; LANES], vector: I32<S>) {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    each!(quad in 4 => {
        // SAFETY: the caller vouches for the alignment and the fence.
        unsafe { super::x86::_mm_stream_si128(words[4 * quad..].as_mut_ptr().cast(), cast(vector.to_quads()[quad])) }
    });
    #[cfg(not(any(target_arch = "x86", target_arch = "x86_64")))]
    {
        *words = vector.lanes().0;
    }
}

pub fn finish_streams() {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    // SAFETY: every x86-64 processor has this fence.
    unsafe {
        super::x86::_mm_sfence()
    }
}
