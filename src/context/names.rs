//! A table of objects by name.

use rustc_hash::FxHashMap;

use crate::gl::*;

/// Programs may use any name, so the table is sparse. A name can be reserved with no object yet.
pub struct Names<T> {
    entries: FxHashMap<GLuint, Option<T>>,
    labels: FxHashMap<GLuint, Vec<u8>>,
    /// Where the search for free names starts.
    next: GLuint,
}

impl<T> Default for Names<T> {
    fn default() -> Self {
        Self { entries: FxHashMap::default(), labels: FxHashMap::default(), next: 1 }
    }
}

impl<T> Names<T> {
    #[inline]
    pub fn get(&self, name: GLuint) -> Option<&T> {
        self.entries.get(&name)?.as_ref()
    }

    pub fn get_mut(&mut self, name: GLuint) -> Option<&mut T> {
        self.entries.get_mut(&name)?.as_mut()
    }

    pub fn is_reserved(&self, name: GLuint) -> bool {
        self.entries.contains_key(&name)
    }

    /// Gives the object that had the name.
    pub fn insert(&mut self, name: GLuint, object: T) -> Option<T> {
        self.entries.insert(name, Some(object))?
    }

    #[inline]
    pub fn get_or_create(&mut self, name: GLuint, create: impl FnOnce() -> T) -> &mut T {
        self.entries.entry(name).or_default().get_or_insert_with(create)
    }

    /// Frees the name.
    pub fn remove(&mut self, name: GLuint) -> Option<T> {
        self.labels.remove(&name);
        self.entries.remove(&name)?
    }

    /// Leaves the name reserved.
    pub fn take(&mut self, name: GLuint) -> Option<T> {
        self.entries.get_mut(&name)?.take()
    }

    /// The debug label of a name that is in use.
    pub fn label(&mut self, name: GLuint) -> Option<&mut Vec<u8>> {
        (name != 0 && self.is_reserved(name)).then(|| self.labels.entry(name).or_default())
    }

    pub fn names(&self) -> impl Iterator<Item = GLuint> {
        self.entries.keys().copied()
    }

    /// Reserves `count` names in a row.
    pub fn reserve(&mut self, count: GLsizei) -> GlResult<std::ops::Range<GLuint>> {
        let count = GLuint::try_from(count).map_err(|_| invalid_value("the count is negative"))?;
        self.entries.try_reserve(count as usize).map_err(crate::host::OutOfMemory::from)?;
        let free = self.free_from(self.next, count).or_else(|| self.free_from(1, count));
        let names = free.ok_or(crate::host::OutOfMemory)?;
        self.entries.extend(names.clone().map(|name| (name, None)));
        self.next = names.end;
        Ok(names)
    }

    fn free_from(&self, mut first: GLuint, count: GLuint) -> Option<std::ops::Range<GLuint>> {
        loop {
            let names = first..first.checked_add(count)?;
            match names.clone().rfind(|name| self.is_reserved(*name)) {
                Some(taken) => first = taken + 1,
                None => return Some(names),
            }
        }
    }
}
