//! Where pixels come from and go to: the program's memory, or a pixel buffer object.

use std::ops::Range;
use std::sync::Arc;

use super::client_format;
use crate::context::Context;
use crate::gl::*;
use crate::host::{BoundedOut, ClientPtr, OutOfMemory, try_copy};
use crate::pass::{ByteAllocation, ByteRange, Claims};
use crate::pixel::{Components, Element, Format, Placement, Store, Transfer, Unpacker};
use crate::render::Start;

/// A command's format, type and pointer.
#[derive(Clone, Copy)]
pub struct Given(pub GLenum, pub GLenum, pub ClientPtr);

enum Memory {
    Client(ClientPtr),
    /// The placement's span.
    Shared(ByteRange),
}

pub(in crate::context) struct PixelSource {
    pub placement: Placement,
    memory: Memory,
}

const TOO_LARGE: GlError = invalid_value("the image is larger than memory");
/// No texture or framebuffer is this large, so a list refuses such an image without reading it.
const MOST_RECORDED_SIDE: usize = 1 << 16;

impl PixelSource {
    /// Empty if the program gave no pixels.
    pub fn bytes(&self) -> &[u8] {
        let span = &self.placement.span;
        match &self.memory {
            Memory::Client(pointer) => pointer.bytes(span.start, span.len()),
            Memory::Shared(span) => span.bytes(),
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
        Ok(Self {
            memory: Memory::Shared(ByteRange::whole(ByteAllocation::constant(try_copy(self.bytes())?))),
            ..self
        })
    }
}

/// Where `span` lies in a buffer of `len` bytes, from `offset`.
fn range_in_buffer(
    offset: usize,
    span: &Range<usize>,
    element_bytes: usize,
    len: usize,
) -> GlResult<Range<usize>> {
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
    fn placed_source(&mut self, placement: Option<Placement>, pointer: ClientPtr) -> GlResult<PixelSource> {
        let placement = placement.ok_or(TOO_LARGE)?;
        let Some(buffer) = &self.buffers.pixel_unpack else {
            return Ok(PixelSource { placement, memory: Memory::Client(pointer) });
        };
        let allocation = buffer.with_unmapped(Arc::clone)?;
        let range = range_in_buffer(
            pointer.address(),
            &placement.span,
            placement.format.element.bytes(),
            allocation.len(),
        )?;
        self.wait_to_read(&allocation, range.clone());
        Ok(PixelSource { placement, memory: Memory::Shared(ByteRange { allocation, range }) })
    }

    pub(in crate::context) fn source(
        &mut self,
        size: [GLsizei; 3],
        is_volume: bool,
        Given(format, kind, pointer): Given,
    ) -> GlResult<PixelSource> {
        self.placed_source(
            Placement::new(client_format(format, kind)?, sizes(size)?, &self.stores.unpack, is_volume),
            pointer,
        )
    }

    /// `count` elements in a row, whatever the storage modes are.
    pub(super) fn plain_source(
        &mut self,
        element: Element,
        count: GLsizei,
        pointer: ClientPtr,
    ) -> GlResult<PixelSource> {
        let format = Format { components: Components::ColorIndex, element };
        self.placed_source(Placement::new(format, sizes([count, 1, 1])?, &Store::default(), false), pointer)
    }

    pub(in crate::context) fn block_source(
        &mut self,
        bytes: GLsizei,
        pointer: ClientPtr,
    ) -> GlResult<PixelSource> {
        self.plain_source(Element::U8, bytes, pointer)
    }

    /// Runs `command` on the pixels, or records it with a copy of them.
    pub(in crate::context) fn use_source(
        &mut self,
        name: &'static str,
        source: GlResult<PixelSource>,
        command: impl Fn(&mut Context, &PixelSource) -> GlResult + Send + Sync + 'static,
    ) -> GlResult {
        let source = if self.is_recording() { source.and_then(PixelSource::captured) } else { source };
        self.run_or_record(name, move |gl| command(gl, source.as_ref().map_err(|error| *error)?))
    }

    pub(in crate::context) fn with_source(
        &mut self,
        name: &'static str,
        size: [GLsizei; 3],
        is_volume: bool,
        given: Given,
        command: impl Fn(&mut Context, &PixelSource) -> GlResult + Send + Sync + 'static,
    ) -> GlResult {
        let source = self.source(size, is_volume, given);
        self.use_source(name, source, command)
    }

    pub(in crate::context) fn pack_placement(
        &self,
        format: Format,
        size: [usize; 3],
        is_volume: bool,
    ) -> GlResult<Placement> {
        Placement::new(format, size, &self.stores.pack, is_volume).ok_or(TOO_LARGE)
    }

    /// Lets `write` fill the bytes of `span` from what `claims` has. For a pixel buffer that is queued.
    pub(in crate::context) fn pack<T>(
        &mut self,
        out: BoundedOut<T>,
        span: Range<usize>,
        element_bytes: usize,
        mut claims: Claims,
        write: impl FnOnce(&mut [u8]) -> Result<(), OutOfMemory> + Send + 'static,
    ) -> GlResult {
        let write = |bytes: &mut [u8]| if bytes.is_empty() { Ok(()) } else { write(bytes) };
        let Some(buffer) = self.buffers.pixel_pack.clone() else {
            require_room(&out, span.end)?;
            return Ok(self
                .drawing
                .passes
                .run_here(&claims, || write(out.start.bytes_mut(span.start, span.len())))?);
        };
        let len = buffer.with_unmapped(|allocation| allocation.len())?;
        let range = range_in_buffer(out.start.address(), &span, element_bytes, len)?;
        let target = ByteRange { allocation: buffer.expect_pass(&mut self.caller()), range };
        target.claim_to_write(&mut claims);
        self.drawing.passes.queue(&claims, 0, move || write(target.bytes_mut()));
        Ok(())
    }

    /// Who begins the passes that a read depends on.
    pub(super) fn reading_start(&self) -> Start {
        if self.buffers.pixel_pack.is_some() { Start::AnyThread } else { Start::Caller }
    }
}
