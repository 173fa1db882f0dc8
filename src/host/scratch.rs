//! A thread's working memory.

use std::cell::Cell;
use std::thread::LocalKey;

/// Lends it. A thread that is ending gets new memory each time.
pub fn with_scratch<T: Default, R>(
    key: &'static LocalKey<Cell<Option<Box<T>>>>,
    work: impl FnOnce(&mut T) -> R,
) -> R {
    let mut scratch = key.try_with(Cell::take).ok().flatten().unwrap_or_default();
    let result = work(&mut scratch);
    let _ = key.try_with(|slot| slot.set(Some(scratch)));
    result
}
