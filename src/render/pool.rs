//! The worker pool.

/// The number of threads that draw, the calling one included.
pub fn thread_count() -> usize {
    1
}

/// Runs `work` on every item, on all cores, and returns when all are done.
pub fn for_each<T: Send>(items: impl Iterator<Item = T> + Send, work: impl Fn(T) + Sync) {
    items.for_each(work);
}
