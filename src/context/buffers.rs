//! Buffer objects (OpenGL 2.1 §2.9, ARB_map_buffer_range).

use std::ops::Range;
use std::sync::Arc;

use parking_lot::{Mutex, MutexGuard};

use super::buffer_bindings::Indexed;
use super::{Context, Dirty};
use crate::gl::*;
use crate::host::{ClientOut, ClientPtr, keep_room_to_draw, try_copy, try_zeroed};
use crate::shader::limits;

/// Copying a store of this size is quicker than waiting for the draws that read it.
const COPIED_BYTES: usize = 32 << 10;
/// A store that only queued draws keep alive weighs on their job like a vertex for so many bytes.
const BYTES_PER_COST: usize = 1 << 10;

const READ_WRITE: GLbitfield = GL_MAP_READ_BIT | GL_MAP_WRITE_BIT;

const IS_MAPPED: GlError = invalid_operation("the buffer is mapped");
const NOT_MAPPED: GlError = invalid_operation("the buffer is not mapped");

pub(super) type Buffer = Arc<BufferObject>;

pub(super) struct BufferObject {
    pub name: GLuint,
    pub store: Mutex<Store>,
}

pub(super) struct Store {
    /// Queued draws share this, so a write must first make it unique.
    pub bytes: Arc<Vec<u8>>,
    pub is_mapped: bool,
    usage: GLenum,
    /// The range and the `GL_MAP_*` bits of the latest mapping.
    mapped: Range<usize>,
    access: GLbitfield,
    /// It grows with each change.
    pub generation: u64,
    /// What a change outdates, for all that the buffer has been bound as.
    pub feeds: Dirty,
}

/// The element array's binding belongs to the vertex array object.
pub(super) struct Bindings {
    pub array: Option<Buffer>,
    pub pixel_pack: Option<Buffer>,
    pub pixel_unpack: Option<Buffer>,
    /// By `PLAIN_TARGETS`.
    pub plain: [Option<Buffer>; PLAIN_TARGETS.len()],
    pub uniform: [Indexed; limits::UNIFORM_BUFFERS],
}

/// Those that only commands on buffers look at, each with the name that it is queried by.
pub(super) const PLAIN_TARGETS: [[GLenum; 2]; 5] = [
    [GL_COPY_READ_BUFFER; 2],
    [GL_COPY_WRITE_BUFFER; 2],
    [GL_TEXTURE_BUFFER; 2],
    [GL_UNIFORM_BUFFER, GL_UNIFORM_BUFFER_BINDING],
    [GL_TRANSFORM_FEEDBACK_BUFFER, GL_TRANSFORM_FEEDBACK_BUFFER_BINDING],
];

impl Default for Bindings {
    fn default() -> Self {
        let (array, pixel_pack, pixel_unpack, plain) = Default::default();
        Self { array, pixel_pack, pixel_unpack, plain, uniform: std::array::from_fn(|_| Indexed::default()) }
    }
}

pub(super) fn name_of(binding: &Option<Buffer>) -> GLuint {
    binding.as_ref().map_or(0, |buffer| buffer.name)
}

/// Checks that `size` bytes at `offset` lie within `len`.
fn byte_range(offset: GLintptr, size: GLsizeiptr, len: usize) -> GlResult<Range<usize>> {
    require(offset >= 0 && size >= 0, invalid_value("the offset or the size is negative"))?;
    let range = offset as usize..offset as usize + size as usize;
    require(range.end <= len, invalid_value("the range goes past the end")).map(|()| range)
}

impl Store {
    fn new() -> Self {
        Self {
            bytes: Arc::default(),
            is_mapped: false,
            usage: GL_STATIC_DRAW,
            mapped: 0..0,
            access: READ_WRITE,
            generation: 0,
            feeds: Dirty::NONE,
        }
    }

    /// Copies them first unless the store came from `Context::writable_store`.
    pub fn bytes_mut(&mut self) -> &mut [u8] {
        Arc::make_mut(&mut self.bytes).as_mut_slice()
    }

    fn is_shared(&self) -> bool {
        Arc::strong_count(&self.bytes) > 1
    }

    fn unmapped_range(&self, offset: GLintptr, size: GLsizeiptr) -> GlResult<Range<usize>> {
        let range = byte_range(offset, size, self.bytes.len())?;
        require(!self.is_mapped, IS_MAPPED).map(|()| range)
    }

    /// The pointer is the vector's own, so the program may write through it.
    fn mapping(&self) -> *mut GLvoid {
        let start = self.bytes.as_ptr().cast_mut().wrapping_add(self.mapped.start);
        if self.is_mapped { start.cast() } else { std::ptr::null_mut() }
    }
}

impl Context {
    fn buffer_binding(&mut self, target: GLenum) -> GlResult<&mut Option<Buffer>> {
        match target {
            GL_ARRAY_BUFFER => Ok(&mut self.buffers.array),
            GL_ELEMENT_ARRAY_BUFFER => Ok(&mut self.arrays.bound.elements),
            GL_PIXEL_PACK_BUFFER => Ok(&mut self.buffers.pixel_pack),
            GL_PIXEL_UNPACK_BUFFER => Ok(&mut self.buffers.pixel_unpack),
            _ => {
                let place = PLAIN_TARGETS.iter().position(|[own, _]| *own == target);
                Ok(&mut self.buffers.plain[place.ok_or(invalid_enum("target is not a buffer target"))?])
            }
        }
    }

    fn bound_buffer(&mut self, target: GLenum) -> GlResult<Buffer> {
        self.buffer_binding(target)?.clone().ok_or(invalid_operation("no buffer is bound to the target"))
    }

    pub fn gen_buffers(&mut self, count: GLsizei, names: ClientOut<GLuint>) -> GlResult {
        names.write(self.shared.buffers.lock().reserve(count)?);
        Ok(())
    }

    pub fn is_buffer(&self, name: GLuint) -> bool {
        self.shared.buffers.lock().get(name).is_some()
    }

    /// Creates the object if the name has none.
    pub(super) fn buffer_named(&self, name: GLuint) -> Option<Buffer> {
        let store = || Mutex::new(Store::new());
        let create = || Arc::new(BufferObject { name, store: store() });
        (name != 0).then(|| self.shared.buffers.lock().get_or_create(name, create).clone())
    }

    pub fn bind_buffer(&mut self, target: GLenum, name: GLuint) -> GlResult {
        self.buffer_binding(target)?;
        self.check_name(name, || self.shared.buffers.lock().is_reserved(name))?;
        *self.buffer_binding(target)? = self.buffer_named(name);
        Ok(())
    }

    pub fn delete_buffers(&mut self, count: GLsizei, names: &[GLuint]) -> GlResult {
        require(count >= 0, invalid_value("n is negative"))?;
        for name in names {
            let Some(buffer) = self.shared.buffers.lock().remove(*name) else { continue };
            self.touch(buffer.store.lock().feeds);
            buffer.store.lock().is_mapped = false;
            let (Bindings { array, pixel_pack, pixel_unpack, plain, uniform }, bound) =
                (&mut self.buffers, &mut self.arrays.bound);
            for indexed in
                uniform.iter_mut().chain(self.feedback.bindings()).filter(|indexed| indexed.holds(&buffer))
            {
                *indexed = Indexed::default();
            }
            for binding in [array, pixel_pack, pixel_unpack, &mut bound.elements].into_iter().chain(plain) {
                binding.take_if(|bound| Arc::ptr_eq(bound, &buffer));
            }
            for array in &mut bound.arrays {
                // What was an offset must never be read as an address.
                if array.buffer.take_if(|bound| Arc::ptr_eq(bound, &buffer)).is_some() {
                    array.pointer = ClientPtr::NULL;
                }
            }
        }
        Ok(())
    }

    fn note_change(&mut self, store: &mut Store) {
        store.generation += 1;
        self.touch(store.feeds);
    }

    fn replace_bytes(&mut self, store: &mut Store, bytes: Vec<u8>) {
        if store.is_shared() {
            self.job().cost += store.bytes.len() / BYTES_PER_COST;
        }
        store.bytes = Arc::new(bytes);
    }

    /// Parts the store from queued draws. The bytes in `overwritten` may be lost.
    fn unshare(&mut self, store: &mut Store, overwritten: Range<usize>) -> GlResult {
        let len = store.bytes.len();
        self.note_change(store);
        if store.is_shared() && overwritten.len() == len {
            self.replace_bytes(store, try_zeroed(len)?);
        }
        if store.is_shared() && len > COPIED_BYTES {
            self.finish_geometry();
        }
        // Another context's draws may still hold it.
        if store.is_shared() {
            let copy = try_copy(&store.bytes)?;
            self.replace_bytes(store, copy);
        }
        Ok(())
    }

    /// Locks a store for `Store::bytes_mut`. The bytes in `overwritten` may be lost.
    pub(super) fn writable_store<'a>(
        &mut self,
        buffer: &'a Buffer,
        overwritten: Range<usize>,
    ) -> GlResult<MutexGuard<'a, Store>> {
        let mut store = buffer.store.lock();
        self.unshare(&mut store, overwritten)?;
        Ok(store)
    }

    pub fn buffer_data(
        &mut self,
        target: GLenum,
        size: GLsizeiptr,
        data: ClientPtr,
        usage: GLenum,
    ) -> GlResult {
        let buffer = self.bound_buffer(target)?;
        let size = usize::try_from(size).map_err(|_| invalid_value("size is negative"))?;
        let is_usage = matches!(usage, GL_STREAM_DRAW..=GL_DYNAMIC_COPY) && usage % 4 != 3;
        require(is_usage, invalid_enum("usage is not a buffer usage"))?;
        let (mut store, data) = (buffer.store.lock(), data.bytes(0, size));
        if store.is_shared() || store.bytes.len() != size || data.is_empty() {
            if size > store.bytes.len() {
                keep_room_to_draw(size)?;
            }
            self.replace_bytes(&mut store, if data.is_empty() { try_zeroed(size)? } else { try_copy(data)? });
        } else {
            store.bytes_mut()[..data.len()].copy_from_slice(data);
        }
        (store.is_mapped, store.usage, store.mapped, store.access) = (false, usage, 0..0, READ_WRITE);
        self.note_change(&mut store);
        Ok(())
    }

    pub fn buffer_sub_data(
        &mut self,
        target: GLenum,
        offset: GLintptr,
        size: GLsizeiptr,
        data: ClientPtr,
    ) -> GlResult {
        let buffer = self.bound_buffer(target)?;
        let mut store = buffer.store.lock();
        let range = store.unmapped_range(offset, size)?;
        if !data.is_null() && !range.is_empty() {
            self.unshare(&mut store, range.clone())?;
            store.bytes_mut()[range.clone()].copy_from_slice(data.bytes(0, range.len()));
        }
        Ok(())
    }

    pub fn get_buffer_sub_data(
        &mut self,
        target: GLenum,
        offset: GLintptr,
        size: GLsizeiptr,
        out: ClientOut,
    ) -> GlResult {
        let buffer = self.bound_buffer(target)?;
        let store = buffer.store.lock();
        let bytes = &store.bytes[store.unmapped_range(offset, size)?];
        if !out.is_null() {
            out.bytes_mut(0, bytes.len()).copy_from_slice(bytes);
        }
        Ok(())
    }

    fn map(&mut self, store: &mut Store, range: Range<usize>, access: GLbitfield) -> GlResult<*mut GLvoid> {
        require(!store.is_mapped, IS_MAPPED)?;
        if access & GL_MAP_INVALIDATE_BUFFER_BIT != 0 {
            self.unshare(store, 0..store.bytes.len())?;
        } else if access & (GL_MAP_WRITE_BIT | GL_MAP_UNSYNCHRONIZED_BIT) == GL_MAP_WRITE_BIT {
            self.unshare(
                store,
                if access & GL_MAP_INVALIDATE_RANGE_BIT != 0 { range.clone() } else { 0..0 },
            )?;
        }
        (store.is_mapped, store.mapped, store.access) = (true, range, access);
        Ok(store.mapping())
    }

    pub fn map_buffer(&mut self, target: GLenum, access: GLenum) -> GlResult<*mut GLvoid> {
        // The three choices count up as the read and write bits do.
        let choice =
            index_from(GL_READ_ONLY, 3, access).ok_or(invalid_enum("access is not a kind of access"))?;
        let buffer = self.bound_buffer(target)?;
        let mut store = buffer.store.lock();
        let whole = 0..store.bytes.len();
        self.map(&mut store, whole, choice as GLbitfield + 1)
    }

    pub fn map_buffer_range(
        &mut self,
        target: GLenum,
        offset: GLintptr,
        size: GLsizeiptr,
        access: GLbitfield,
    ) -> GlResult<*mut GLvoid> {
        const LOSING: GLbitfield =
            GL_MAP_INVALIDATE_RANGE_BIT | GL_MAP_INVALIDATE_BUFFER_BIT | GL_MAP_UNSYNCHRONIZED_BIT;
        const ALL: GLbitfield = GL_MAP_READ_BIT | GL_MAP_WRITE_BIT | GL_MAP_FLUSH_EXPLICIT_BIT | LOSING;
        let buffer = self.bound_buffer(target)?;
        let mut store = buffer.store.lock();
        let (range, has) = (byte_range(offset, size, store.bytes.len())?, |bits| access & bits != 0);
        require(!has(!ALL), invalid_value("access has an unknown bit"))?;
        require(!range.is_empty(), invalid_operation("length is zero"))?;
        require(
            has(GL_MAP_READ_BIT | GL_MAP_WRITE_BIT),
            invalid_operation("access neither reads nor writes"),
        )?;
        require(!(has(GL_MAP_READ_BIT) && has(LOSING)), invalid_operation("access reads what it may lose"))?;
        require(
            has(GL_MAP_WRITE_BIT) || !has(GL_MAP_FLUSH_EXPLICIT_BIT),
            invalid_operation("access flushes without writing"),
        )?;
        self.map(&mut store, range, access)
    }

    /// The program writes to the store itself, so there is nothing to move.
    pub fn flush_mapped_range(&mut self, target: GLenum, offset: GLintptr, size: GLsizeiptr) -> GlResult {
        let buffer = self.bound_buffer(target)?;
        let store = buffer.store.lock();
        byte_range(offset, size, usize::MAX)?;
        require(store.is_mapped, NOT_MAPPED)?;
        require(
            store.access & GL_MAP_FLUSH_EXPLICIT_BIT != 0,
            invalid_operation("the buffer was mapped without GL_MAP_FLUSH_EXPLICIT_BIT"),
        )?;
        byte_range(offset, size, store.mapped.len()).map(drop)
    }

    pub fn unmap_buffer(&mut self, target: GLenum) -> GlResult {
        let buffer = self.bound_buffer(target)?;
        let mut store = buffer.store.lock();
        require(std::mem::take(&mut store.is_mapped), NOT_MAPPED).map(|()| self.note_change(&mut store))
    }

    pub fn copy_buffer(
        &mut self,
        targets: [GLenum; 2],
        offsets: [GLintptr; 2],
        size: GLsizeiptr,
    ) -> GlResult {
        let [from, to] = [self.bound_buffer(targets[0])?, self.bound_buffer(targets[1])?];
        let [read, written] = [(&from, offsets[0]), (&to, offsets[1])]
            .map(|(buffer, offset)| buffer.store.lock().unmapped_range(offset, size));
        let (read, written) = (read?, written?);
        if Arc::ptr_eq(&from, &to) {
            require(
                read.end <= written.start || written.end <= read.start,
                invalid_value("the ranges overlap"),
            )?;
            self.writable_store(&to, 0..0)?.bytes_mut().copy_within(read, written.start);
        } else {
            let bytes = from.store.lock().bytes.clone();
            self.writable_store(&to, written.clone())?.bytes_mut()[written].copy_from_slice(&bytes[read]);
        }
        Ok(())
    }

    /// The contents may stay as they are, so this only checks. With no `range` it is for the whole buffer.
    pub fn invalidate_buffer(&self, name: GLuint, range: Option<[GLintptr; 2]>) -> GlResult {
        let buffer =
            self.shared.buffers.lock().get(name).cloned().ok_or(invalid_value("buffer is not a buffer"))?;
        let store = buffer.store.lock();
        let range = range
            .map_or(Ok(0..store.bytes.len()), |[offset, size]| byte_range(offset, size, store.bytes.len()))?;
        require(
            !store.is_mapped || range.end <= store.mapped.start || store.mapped.end <= range.start,
            IS_MAPPED,
        )
    }

    pub fn buffer_parameter(&mut self, target: GLenum, name: GLenum) -> GlResult<GLint64> {
        let buffer = self.bound_buffer(target)?;
        let store = buffer.store.lock();
        Ok(match name {
            GL_BUFFER_SIZE => store.bytes.len() as GLint64,
            GL_BUFFER_USAGE => store.usage.into(),
            GL_BUFFER_ACCESS => (GL_READ_ONLY + (store.access & READ_WRITE) - 1).into(),
            GL_BUFFER_MAPPED => store.is_mapped.into(),
            GL_BUFFER_ACCESS_FLAGS | GL_BUFFER_MAP_OFFSET | GL_BUFFER_MAP_LENGTH if !store.is_mapped => 0,
            GL_BUFFER_ACCESS_FLAGS => store.access.into(),
            GL_BUFFER_MAP_OFFSET => store.mapped.start as GLint64,
            GL_BUFFER_MAP_LENGTH => store.mapped.len() as GLint64,
            _ => return Err(invalid_enum("pname is not a property of a buffer")),
        })
    }

    pub fn get_buffer_pointer(
        &mut self,
        target: GLenum,
        name: GLenum,
        out: ClientOut<*mut GLvoid>,
    ) -> GlResult {
        require(name == GL_BUFFER_MAP_POINTER, invalid_enum("pname is not GL_BUFFER_MAP_POINTER"))?;
        out.set(0, self.bound_buffer(target)?.store.lock().mapping());
        Ok(())
    }
}
