//! Transform feedback: jobs capture words on any thread, and a short pass after each stores them, in order.

use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use crate::pass::{ByteRange, Claims};

const WORD_BYTES: usize = size_of::<u32>();

/// Where some words of each vertex go.
pub struct FeedbackStream {
    pub words: Range<usize>,
    pub room: ByteRange,
}

/// One stretch of recording, from `glBeginTransformFeedback` to its end.
pub struct Recorder {
    streams: Vec<FeedbackStream>,
    /// Of a primitive.
    corners: usize,
    stored_primitives: AtomicUsize,
    pub(super) claims: Claims,
}

impl Recorder {
    pub fn new(streams: Vec<FeedbackStream>, corners: usize) -> Self {
        let mut claims = Claims::default();
        streams.iter().for_each(|stream| stream.room.claim_to_write(&mut claims));
        Self { streams, corners, stored_primitives: AtomicUsize::new(0), claims }
    }

    fn vertex_words(&self) -> usize {
        self.streams.last().map_or(1, |stream| stream.words.end)
    }

    pub(super) fn primitive_bytes(&self) -> usize {
        self.corners * self.vertex_words() * WORD_BYTES
    }

    /// How many primitives the buffers have room for in all.
    pub fn capacity(&self) -> usize {
        let vertices =
            self.streams.iter().map(|stream| stream.room.range.len() / (WORD_BYTES * stream.words.len()));
        vertices.min().unwrap_or(0) / self.corners
    }

    /// Gives how many primitives fitted.
    pub(super) fn store(&self, captured: &[u32]) -> usize {
        let vertices = captured.chunks_exact(self.vertex_words());
        let stored = self.stored_primitives.load(Relaxed);
        let count = (vertices.len() / self.corners).min(self.capacity() - stored);
        for FeedbackStream { words, room } in &self.streams {
            let vertex_bytes = WORD_BYTES * words.len();
            let start = room.range.start + stored * self.corners * vertex_bytes;
            let bytes = room.allocation.bytes_mut(start..start + count * self.corners * vertex_bytes);
            for (target, vertex) in bytes.chunks_exact_mut(vertex_bytes).zip(vertices.clone()) {
                target.copy_from_slice(bytemuck::cast_slice(&vertex[words.clone()]));
            }
        }
        self.stored_primitives.store(stored + count, Relaxed);
        count
    }
}
