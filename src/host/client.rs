//! Pointers into the calling program's memory.
//!
//! Making one is unsafe and done only at the C boundary. Using one is safe on one condition, which
//! every command keeps: it touches no more than OpenGL's specification says that it does.

use std::borrow::Cow;
use std::ffi::CStr;

use bytemuck::Pod;

/// A pointer to read from. It may be null or unaligned, or be an offset into a buffer object.
#[derive(Debug)]
pub struct ClientPtr<T = std::ffi::c_void>(*const T);

/// A pointer to write to. Writes through a null one are dropped.
#[derive(Debug)]
pub struct ClientOut<T = std::ffi::c_void>(*mut T);

/// A pointer to write to, and how many bytes the program has room for there.
pub struct BoundedOut<T = std::ffi::c_void> {
    pub start: ClientOut<T>,
    pub room: usize,
}

impl<T> From<ClientOut<T>> for BoundedOut<T> {
    fn from(start: ClientOut<T>) -> Self {
        Self { start, room: usize::MAX }
    }
}

macro_rules! pointer {
    ($name:ident, $raw:ty, $null:expr) => {
        impl<T> $name<T> {
            pub const NULL: Self = Self($null);

            /// # Safety
            /// The pointer is valid for whatever the command that takes it is specified to access.
            #[inline(always)]
            pub unsafe fn new(pointer: $raw) -> Self {
                Self(pointer)
            }

            pub fn address(self) -> usize {
                self.0 as usize
            }

            pub fn is_null(self) -> bool {
                self.0.is_null()
            }

            pub fn cast<U>(self) -> $name<U> {
                $name(self.0.cast())
            }

            pub fn skip_bytes(self, count: usize) -> Self {
                Self(self.0.wrapping_byte_add(count))
            }
        }

        impl<T> Clone for $name<T> {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<T> Copy for $name<T> {}

        // SAFETY: the program's memory belongs to no one thread.
        unsafe impl<T> Send for $name<T> {}
        // SAFETY: as for Send.
        unsafe impl<T> Sync for $name<T> {}
    };
}

pointer!(ClientPtr, *const T, std::ptr::null());
pointer!(ClientOut, *mut T, std::ptr::null_mut());

impl<T> ClientPtr<T> {
    /// Empty if the pointer is null. The bytes are valid until the command returns.
    #[inline]
    pub fn bytes<'call>(self, offset: usize, len: usize) -> &'call [u8] {
        if self.is_null() || len > isize::MAX as usize {
            return &[];
        }
        // SAFETY: see the module's condition.
        unsafe { std::slice::from_raw_parts(self.0.cast::<u8>().wrapping_add(offset), len) }
    }

    /// `length` bytes, or those before the first zero if it is negative.
    pub fn text<'call>(self, length: i32) -> &'call [u8] {
        match usize::try_from(length) {
            Ok(length) => self.bytes(0, length),
            Err(_) if self.is_null() => &[],
            // SAFETY: see the module's condition.
            Err(_) => unsafe { CStr::from_ptr(self.0.cast()) }.to_bytes(),
        }
    }
}

impl<T> ClientPtr<*const T> {
    /// An item of an array of pointers.
    pub fn pointer_at(self, index: usize) -> ClientPtr<T> {
        if self.is_null() {
            return ClientPtr::NULL;
        }
        // SAFETY: see the module's condition.
        ClientPtr(unsafe { self.0.add(index).read_unaligned() })
    }
}

impl<T: Pod> ClientPtr<T> {
    /// `None` if the pointer is null.
    #[inline(always)]
    pub fn array<const N: usize>(self) -> Option<[T; N]> {
        #[repr(C, packed)]
        struct Unaligned<T>(T);
        if self.is_null() {
            return None;
        }
        let mut items = [T::zeroed(); N];
        for index in 0..N {
            // One by one, as the caller has often just stored them: a wider load would wait for the cache.
            // SAFETY: see the module's condition.
            items[index] = unsafe { self.0.cast::<Unaligned<T>>().add(index).read_volatile() }.0;
        }
        Some(items)
    }

    /// `count` items, copied if they are unaligned. Empty if the pointer is null.
    #[inline]
    pub fn slice<'call>(self, count: usize) -> Cow<'call, [T]> {
        let bytes = self.bytes(0, count.saturating_mul(size_of::<T>()));
        bytemuck::try_cast_slice(bytes).map_or_else(|_| bytemuck::pod_collect_to_vec(bytes).into(), Cow::from)
    }

    /// Like [`Self::slice`], but empty for a negative count, and `None` if items are due from null.
    #[inline]
    pub fn checked_slice<'call>(self, count: i64) -> Option<Cow<'call, [T]>> {
        (count <= 0 || !self.is_null()).then(|| self.slice(count.max(0) as usize))
    }
}

impl<T> ClientOut<T> {
    /// A negative count of `bytes` leaves no room.
    pub fn with_room(self, bytes: i32) -> BoundedOut<T> {
        BoundedOut { start: self, room: bytes.max(0) as usize }
    }

    /// Empty if the pointer is null. The bytes are valid until the command returns.
    pub fn bytes_mut<'call>(self, offset: usize, len: usize) -> &'call mut [u8] {
        if self.is_null() || len > isize::MAX as usize {
            return &mut [];
        }
        // SAFETY: see the module's condition.
        unsafe { std::slice::from_raw_parts_mut(self.0.cast::<u8>().wrapping_add(offset), len) }
    }

    pub fn set(self, index: usize, value: T) {
        if !self.is_null() {
            // SAFETY: see the module's condition.
            unsafe { self.0.add(index).write_unaligned(value) }
        }
    }

    pub fn write(self, values: impl IntoIterator<Item = T>) {
        for (index, value) in values.into_iter().enumerate() {
            self.set(index, value);
        }
    }
}

impl ClientOut<std::ffi::c_char> {
    /// Writes as much of `text` as fits in `capacity` bytes with a final zero; gives how much that was.
    pub fn write_text(self, capacity: usize, text: &[u8]) -> usize {
        let text = &text[..text.len().min(capacity.saturating_sub(1))];
        self.write(text.iter().chain(&[0]).take(capacity).map(|byte| *byte as std::ffi::c_char));
        text.len()
    }
}
