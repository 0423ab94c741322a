use crate::{Orientation, Size, Weight};

/// A type of box, and how it may be handled.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Item {
    /// Unique among the items.
    pub id: String,
    /// The sides as the user named them.
    pub size: Size,
    /// Boxes of this item.
    pub quantity: u32,
    /// Of one box.
    pub weight: Weight,
    /// The sides that may point up.
    pub vertical: Vertical,
    /// The weight that may rest on one box. With zero, nothing may rest on it.
    pub max_load: Option<Weight>,
    /// Whether it must stand on the floor.
    pub floor_only: bool,
    /// The delivery stop. Stop 1 is unloaded first.
    pub stop: u32,
    /// When not all fits, higher goes first.
    pub priority: i32,
}

/// Which of an item's sides may point up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Vertical {
    /// It may stand on end.
    pub length: bool,
    /// It may lie on its side.
    pub width: bool,
    /// It may stand upright.
    pub height: bool,
}

impl Item {
    /// One weightless box with no limits.
    pub fn new(id: impl Into<String>, size: Size) -> Self {
        Self {
            id: id.into(),
            size,
            quantity: 1,
            weight: Weight::ZERO,
            vertical: Vertical::ANY,
            max_load: None,
            floor_only: false,
            stop: 1,
            priority: 0,
        }
    }

    /// The extents along x, y and z in an orientation, permitted or not.
    pub fn turned(&self, orientation: Orientation) -> Size {
        orientation.turn(self.size.sides()).into()
    }

    /// The extents of each permitted orientation. Equal sides give repeats.
    pub fn permitted_sizes(&self) -> impl Iterator<Item = Size> {
        let permitted = Orientation::ALL.into_iter().filter(|&turn| self.vertical.permits(turn));
        permitted.map(|turn| self.turned(turn))
    }
}

impl Vertical {
    /// Any side up.
    pub const ANY: Self = Self { length: true, width: true, height: true };
    /// This side up.
    pub const UPRIGHT: Self = Self { length: false, width: false, height: true };

    /// Whether the side that points up in `orientation` may do so.
    pub fn permits(self, orientation: Orientation) -> bool {
        orientation.turn([self.length, self.width, self.height])[2]
    }
}
