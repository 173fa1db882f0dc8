//! From a direction to a face of a cube map, and a place on it (OpenGL 2.1 table 3.19).

use std::array::from_fn;

use crate::ir::{Builder, Fused, Value};

const SIGN: u32 = 1 << 31;

pub struct Face {
    pub number: Value,
    pub coordinates: [Value; 3],
    /// Where the direction meets a cube whose sides are one long.
    pub point: [Value; 3],
    /// What took it there.
    pub scale: Value,
    sign: Value,
    /// z is the major axis; if it is not, y is.
    on_z: Value,
    on_y: Value,
}

impl Face {
    pub fn of(b: &Builder, direction @ [x, y, z]: [Value; 3]) -> Self {
        let size = direction.map(|component| b.abs(component));
        let flat = b.greater(size[0], size[1]);
        let (on_z, on_y) = (b.less_equal(flat, size[2]), b.less_equal(size[0], size[1]));
        let sign = b.mask(b.less(b.select(on_z, z, b.select(on_y, y, x)), Value::ZERO), SIGN);
        let scale = b.div(b.float(0.5), b.greater(flat, size[2]));
        let point @ [x, y, z] = direction.map(|component| b.mul(component, scale));
        let (half, signed_z) = (b.float(0.5), b.xor(z, sign));
        let s = b.select(on_z, b.xor(x, sign), b.select(on_y, x, b.xor(signed_z, b.bits(SIGN))));
        let t = b.select(b.select(on_z, Value::FALSE, on_y), b.add(half, signed_z), b.sub(half, y));
        let number = b.int_add(b.select(on_z, b.int(4), b.mask(on_y, 2)), b.shr(sign, 31));
        Self { number, coordinates: [b.add(s, half), t, Value::ZERO], point, scale, sign, on_z, on_y }
    }

    /// A step of the direction, as one of `point`.
    pub fn on_surface(&self, b: &Builder, step @ [x, y, z]: [Value; 3]) -> [Value; 3] {
        let outwards = b.scale(b.xor(b.select(self.on_z, z, b.select(self.on_y, y, x)), self.sign), 2.0);
        from_fn(|i| b.mul(b.fused(Fused::SubFrom, self.point[i], outwards, step[i]), self.scale))
    }
}

/// The inverse of [`Face::of`], for a place that may lie past the edge of its face.
pub fn direction(b: &Builder, face: Value, coordinates: [Value; 2]) -> [Value; 3] {
    let ([s, t], sign) = (coordinates.map(|coordinate| b.affine(coordinate, 2.0, -1.0)), b.shl(face, 31));
    let (on_x, on_z, major) =
        (b.int_less(face, b.int(2)), b.int_less(b.int(3), face), b.xor(Value::ONE, sign));
    [
        b.select(on_x, major, b.select(on_z, b.xor(s, sign), s)),
        b.select(b.or(on_x, on_z), b.neg(t), major),
        b.select(on_z, major, b.xor(b.select(on_x, b.neg(s), t), sign)),
    ]
}
