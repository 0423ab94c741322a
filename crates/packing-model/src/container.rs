use crate::{Cost, Length, Size, Weight};

/// A kind of container, trailer, pallet or carton.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Container {
    /// Unique among the containers.
    pub id: String,
    /// Inner size.
    pub size: Size,
    /// Payload.
    pub max_weight: Option<Weight>,
    /// How many are at hand; `None` is as many as needed.
    pub count: Option<u32>,
    /// The price of using one.
    pub cost: Option<Cost>,
    /// The opening that every box must pass.
    pub door: Option<Door>,
}

/// The opening at the high end of x.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Door {
    /// Along y.
    pub width: Length,
    /// Along z.
    pub height: Length,
}

impl Container {
    /// As many as needed, with no payload, cost or door.
    pub fn new(id: impl Into<String>, size: Size) -> Self {
        Self { id: id.into(), size, max_weight: None, count: None, cost: None, door: None }
    }

    /// Whether a box with these extents fits inside and passes the door.
    ///
    /// A box keeps its height on the way in, but may be swung round once inside.
    pub fn admits(&self, placed: Size) -> bool {
        let passes = |door: Door| {
            placed.height <= door.height && placed.length.min(placed.width) <= door.width
        };
        placed.fits_in(self.size) && self.door.is_none_or(passes)
    }
}
