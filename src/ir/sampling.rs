//! A shader's texture lookups, before the state of their textures is known.

use super::{Builder, Op, Value};

/// Those of the fixed function come first, in rising order of precedence.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Target {
    D1,
    D2,
    Rectangle,
    D3,
    Cube,
    D1Array,
    D2Array,
    Buffer,
    Multisample,
    MultisampleArray,
}

impl Target {
    pub const ALL: [Self; 10] = {
        use Target::*;
        [D1, D2, Rectangle, D3, Cube, D1Array, D2Array, Buffer, Multisample, MultisampleArray]
    };
    /// Those that `glEnable` takes.
    pub const FIXED: [Self; 5] = [Self::D1, Self::D2, Self::Rectangle, Self::D3, Self::Cube];

    /// Of one layer or face.
    #[inline]
    pub fn axes(self) -> usize {
        match self {
            Self::D1 | Self::D1Array | Self::Buffer => 1,
            Self::D3 => 3,
            _ => 2,
        }
    }

    pub fn is_array(self) -> bool {
        matches!(self, Self::D1Array | Self::D2Array | Self::MultisampleArray)
    }

    pub fn is_multisampled(self) -> bool {
        matches!(self, Self::Multisample | Self::MultisampleArray)
    }

    /// Whether its texels can be filtered, and not only fetched.
    pub fn filters(self) -> bool {
        !self.is_multisampled() && self != Self::Buffer
    }

    pub fn has_levels(self) -> bool {
        self.filters() && self != Self::Rectangle
    }

    /// Of its images.
    pub fn dimensions(self) -> usize {
        self.axes() + usize::from(self.is_array())
    }

    /// The coordinates that have gradients.
    pub fn directions(self) -> usize {
        if self == Self::Cube { 3 } else { self.axes() }
    }

    /// Those, and the layer.
    pub fn coordinates(self) -> usize {
        self.directions() + usize::from(self.is_array())
    }
}

/// Which texture image unit a lookup reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ImageUnit {
    Fixed(u8),
    /// The one named by this word of uniform storage.
    Uniform(u32),
}

/// Where the level of detail comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LodSource {
    Implicit,
    Bias,
    Explicit,
    Gradients,
    Base,
    /// The coordinates are integers, and so is the level or the sample.
    Texel,
    /// There are no coordinates, and the result is the level's size.
    Size,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Sampling {
    pub unit: ImageUnit,
    pub target: Target,
    pub shadow: bool,
    pub is_integer: bool,
    /// The result is a comparison's, as one float.
    pub is_scalar: bool,
    pub lod: LodSource,
    /// In texels.
    pub offset: [i8; 3],
}

impl Builder {
    /// A shadow lookup's reference follows the coordinates, but is third at the earliest. Projection divides by
    /// the last.
    pub fn sample(
        &self,
        sampling: Sampling,
        coordinates: &[Value],
        projects: bool,
        level: &[Value],
    ) -> [Value; 4] {
        let (count, has_place) = (sampling.target.coordinates(), sampling.lod != LodSource::Size);
        let used = (0..count).chain(sampling.shadow.then_some(count.max(2))).filter(|_| has_place);
        let projected = |i: usize| match projects {
            true => self.mul(coordinates[i], self.div(Value::ONE, coordinates[coordinates.len() - 1])),
            false => coordinates[i],
        };
        let args: Vec<Value> = used.map(projected).chain(level.iter().copied()).collect();
        self.several(Op::Sample(sampling), &args)
    }
}
