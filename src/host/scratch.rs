//! A thread's working memory.
//!
//! `thread_local!` registers its destructor under the loader's lock. A worker would wait for that for ever while
//! a library's constructor, which holds it, waits for the drawing.

use std::ffi::c_void;
use std::marker::PhantomData;
use std::num::NonZero;

use once_cell::race::OnceNonZeroUsize;

/// One `T` for each thread that asks, until the thread ends.
pub struct PerThread<T> {
    key_plus_one: OnceNonZeroUsize,
    value: PhantomData<fn() -> T>,
}

impl<T: Default> PerThread<T> {
    pub const fn empty() -> Self {
        Self { key_plus_one: OnceNonZeroUsize::new(), value: PhantomData }
    }

    fn key(&self) -> Option<libc::pthread_key_t> {
        unsafe extern "C" fn free<T>(value: *mut c_void) {
            let _aligned = super::AlignedStack::new();
            // SAFETY: only `replace` stores under the key, and it stores boxes.
            drop(unsafe { Box::from_raw(value.cast::<T>()) });
        }
        let create = || {
            let mut key = 0;
            // SAFETY: the destructor is in a library that is never unloaded.
            let is_made = unsafe { libc::pthread_key_create(&mut key, Some(free::<T>)) } == 0;
            NonZero::new(key as usize + 1).filter(|_| is_made).ok_or(())
        };
        Some((self.key_plus_one.get_or_try_init(create).ok()?.get() - 1) as libc::pthread_key_t)
    }

    /// Gives the thread's old value, or the new one if that cannot be kept.
    fn replace(&self, new: Option<Box<T>>) -> Option<Box<T>> {
        let Some(key) = self.key() else { return new };
        let new = new.map_or(std::ptr::null_mut(), Box::into_raw);
        // SAFETY: the key exists, and holds null or a box. The one that it does not hold afterwards has no owner.
        unsafe {
            let old = libc::pthread_getspecific(key).cast::<T>();
            let unheld = if libc::pthread_setspecific(key, new.cast()) == 0 { old } else { new };
            (!unheld.is_null()).then(|| Box::from_raw(unheld))
        }
    }

    /// Lends it. If the process has run out of keys, the thread gets a new one each time.
    pub fn with<R>(&self, work: impl FnOnce(&mut T) -> R) -> R {
        let mut value = self.replace(None).unwrap_or_default();
        let result = work(&mut value);
        self.replace(Some(value));
        result
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;

    #[test]
    fn a_value_lasts_as_long_as_its_thread() {
        static HELD: PerThread<Option<Arc<()>>> = PerThread::empty();
        let token = Arc::new(());
        let copy = token.clone();
        let thread = std::thread::spawn(|| {
            HELD.with(|held| *held = Some(copy));
            HELD.with(|held| held.is_some())
        });
        assert!(thread.join().unwrap());
        assert!(HELD.with(|held| held.is_none()));
        assert_eq!(Arc::strong_count(&token), 1);
    }
}
