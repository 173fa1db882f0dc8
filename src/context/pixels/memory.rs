//! Where pixels come from and go to: the program's memory, or a pixel buffer object.

use std::ops::Range;
use std::sync::Arc;

use super::client_format;
use crate::context::Context;
use crate::gl::*;
use crate::host::{BoundedOut, ClientPtr, try_copy};
use crate::pixel::{Components, Element, Format, Placement, Store, Transfer, Unpacker};

/// A command's format, type and pointer.
#[derive(Clone, Copy)]
pub struct Given(pub GLenum, pub GLenum, pub ClientPtr);

enum Memory {
    Client(ClientPtr),
    /// With the offset of the placement's span.
    Shared(Arc<Vec<u8>>, usize),
}

pub(in crate::context) struct Source {
    pub placement: Placement,
    memory: Memory,
}

const TOO_LARGE: GlError = invalid_value("the image is larger than memory");
/// No texture or framebuffer is this large, so a list refuses such an image without reading it.
const MOST_RECORDED_SIDE: usize = 1 << 16;

impl Source {
    /// Empty if the program gave no pixels.
    pub fn bytes(&self) -> &[u8] {
        let span = &self.placement.span;
        match &self.memory {
            Memory::Client(pointer) => pointer.bytes(span.start, span.len()),
            Memory::Shared(bytes, start) => bytes.get(*start..start + span.len()).unwrap_or_default(),
        }
    }

    pub fn unpacker<'a>(&'a self, transfer: &'a Transfer) -> Option<Unpacker<'a>> {
        Some(Unpacker { placement: &self.placement, transfer, bytes: self.bytes() })
            .filter(|unpacker| !unpacker.bytes.is_empty())
    }

    fn captured(self) -> GlResult<Self> {
        require(
            self.placement.format.bits() == 8
                || self.placement.size.iter().all(|side| *side <= MOST_RECORDED_SIDE),
            TOO_LARGE,
        )?;
        Ok(Self { memory: Memory::Shared(Arc::new(try_copy(self.bytes())?), 0), ..self })
    }
}

/// Where `span` lies in a buffer of `len` bytes, from `offset`.
fn range_in_buffer(
    offset: usize,
    span: &Range<usize>,
    element_bytes: usize,
    len: usize,
    is_mapped: bool,
) -> GlResult<Range<usize>> {
    require(!is_mapped, invalid_operation("the pixel buffer is mapped"))?;
    require(
        offset.is_multiple_of(element_bytes),
        invalid_operation("the offset is not a multiple of the type's size"),
    )?;
    if span.is_empty() {
        return Ok(0..0);
    }
    let end = offset
        .checked_add(span.end)
        .filter(|end| *end <= len)
        .ok_or(invalid_operation("the pixels pass the end of the buffer"))?;
    Ok(offset + span.start..end)
}

pub(super) fn sizes(size: [GLsizei; 3]) -> GlResult<[usize; 3]> {
    require(size.iter().all(|side| *side >= 0), invalid_value("a size is negative"))
        .map(|()| size.map(|side| side as usize))
}

impl Context {
    fn placed_source(&self, placement: Option<Placement>, pointer: ClientPtr) -> GlResult<Source> {
        let placement = placement.ok_or(TOO_LARGE)?;
        let Some(buffer) = &self.buffers.pixel_unpack else {
            return Ok(Source { placement, memory: Memory::Client(pointer) });
        };
        let store = buffer.store.lock();
        let range = range_in_buffer(
            pointer.address(),
            &placement.span,
            placement.format.element.bytes(),
            store.bytes.len(),
            store.is_mapped,
        )?;
        Ok(Source { placement, memory: Memory::Shared(store.bytes.clone(), range.start) })
    }

    pub(in crate::context) fn source(
        &self,
        size: [GLsizei; 3],
        is_volume: bool,
        Given(format, kind, pointer): Given,
    ) -> GlResult<Source> {
        self.placed_source(
            Placement::new(client_format(format, kind)?, sizes(size)?, &self.stores.unpack, is_volume),
            pointer,
        )
    }

    /// `count` elements in a row, whatever the storage modes are.
    pub(super) fn plain_source(
        &self,
        element: Element,
        count: GLsizei,
        pointer: ClientPtr,
    ) -> GlResult<Source> {
        let format = Format { components: Components::ColorIndex, element };
        self.placed_source(Placement::new(format, sizes([count, 1, 1])?, &Store::default(), false), pointer)
    }

    pub(in crate::context) fn block_source(&self, bytes: GLsizei, pointer: ClientPtr) -> GlResult<Source> {
        self.plain_source(Element::U8, bytes, pointer)
    }

    /// Runs `command` on the pixels, or records it with a copy of them.
    pub(in crate::context) fn use_source(
        &mut self,
        name: &'static str,
        source: GlResult<Source>,
        command: impl Fn(&mut Context, &Source) -> GlResult + Send + Sync + 'static,
    ) -> GlResult {
        let source = if self.is_recording() { source.and_then(Source::captured) } else { source };
        self.run_or_record(name, move |gl| command(gl, source.as_ref().map_err(|error| *error)?))
    }

    pub(in crate::context) fn with_source(
        &mut self,
        name: &'static str,
        size: [GLsizei; 3],
        is_volume: bool,
        given: Given,
        command: impl Fn(&mut Context, &Source) -> GlResult + Send + Sync + 'static,
    ) -> GlResult {
        self.use_source(name, self.source(size, is_volume, given), command)
    }

    pub(in crate::context) fn pack_placement(
        &self,
        format: Format,
        size: [usize; 3],
        is_volume: bool,
    ) -> GlResult<Placement> {
        Placement::new(format, size, &self.stores.pack, is_volume).ok_or(TOO_LARGE)
    }

    /// Lends the bytes of `span`, unless there are none to write.
    pub(in crate::context) fn with_destination<T>(
        &mut self,
        out: BoundedOut<T>,
        span: Range<usize>,
        element_bytes: usize,
        write: impl FnOnce(&mut [u8]) -> GlResult,
    ) -> GlResult {
        let write = |bytes: &mut [u8]| if bytes.is_empty() { Ok(()) } else { write(bytes) };
        let Some(buffer) = self.buffers.pixel_pack.clone() else {
            require_room(&out, span.end)?;
            return write(out.start.bytes_mut(span.start, span.len()));
        };
        let (len, is_mapped) =
            Some(buffer.store.lock()).map(|store| (store.bytes.len(), store.is_mapped)).unwrap_or_default();
        let range = range_in_buffer(out.start.address(), &span, element_bytes, len, is_mapped)?;
        write(&mut self.writable_store(&buffer, 0..0)?.bytes_mut()[range])
    }
}
