use packing_model::{Container, Cost, Door, Length, LengthUnit, Size, Units, Weight, WeightUnit};

use super::presets;
use crate::Error;
use crate::error::quoted;
use crate::units::{Unit, convert_inward};

/// A kind of container as a user names it: a preset or sizes, then settings.
///
/// | Text | Meaning |
/// |---|---|
/// | `40hc` | a [preset](crate::presets), as many as needed |
/// | `2x40hc` | at most two |
/// | `587x233x220cm` | inner length, width and height |
/// | `40hc,count=2,payload=24t,cost=3100` | a preset with settings |
///
/// The settings are `count`, `payload`, `cost`, `length`, `width`, `height`, `door=WxH` and
/// `name`. `payload` and `door` may be `none`. A number with no unit is in the cargo's unit.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ContainerSpec {
    pub(crate) id: String,
    pub(crate) sides: [Option<Measure<LengthUnit>>; 3],
    pub(crate) door: Option<[Measure<LengthUnit>; 2]>,
    pub(crate) payload: Option<Measure<WeightUnit>>,
    pub(crate) count: Option<u32>,
    pub(crate) cost: Option<Cost>,
}

/// A number in its own unit, or else in the cargo's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Measure<U> {
    pub(crate) millionths: i64,
    pub(crate) unit: Option<U>,
}

impl ContainerSpec {
    pub(crate) fn preset(name: &str) -> Result<Self, Error> {
        let preset = presets::find(name)?;
        let side = |side: Length| Measure {
            millionths: side.millionths(),
            unit: Some(preset.length_unit),
        };
        let millionths = preset.payload.millionths();
        Ok(Self {
            id: preset.name.to_owned(),
            sides: [Some(side(preset.length)), Some(side(preset.width)), preset.height.map(side)],
            door: preset.door.map(|door| [side(door.width), side(door.height)]),
            payload: Some(Measure { millionths, unit: Some(preset.weight_unit) }),
            ..Self::default()
        })
    }

    pub(crate) fn weight_unit(&self) -> Option<WeightUnit> {
        self.payload?.unit
    }

    /// The container, in the cargo's units.
    pub(crate) fn resolve(&self, units: Units) -> Result<Container, Error> {
        let id = quoted(&self.id);
        let length = |side: Measure<LengthUnit>| {
            side.convert(units.length).map(Length::from_millionths).ok_or_else(|| {
                Error::invalid(format!(
                    "the cargo's sizes have no unit, so they cannot be compared with container \
                     {id}; name it with --unit (mm, cm, m, in or ft), or with length_unit in a \
                     problem file"
                ))
            })
        };
        let [Some(long), Some(wide), Some(high)] = self.sides else {
            return Err(Error::invalid(format!(
                "container {id} has no height of its own; give that of the load, as in \
                 {},height=150cm",
                self.id
            )));
        };
        let size = Size::new(length(long)?, length(wide)?, length(high)?);
        let mut container = Container::new(&self.id, size);
        if let Some([width, height]) = self.door {
            container.door = Some(Door { width: length(width)?, height: length(height)? });
        }
        if let Some(payload) = self.payload {
            let millionths = payload.convert(units.weight).ok_or_else(|| {
                Error::invalid(format!(
                    "the cargo's weights have no unit, so they cannot be compared with the \
                     payload of {id}; name it with --weight-unit (g, kg, t or lb), or with \
                     weight_unit in a problem file"
                ))
            })?;
            container.max_weight = Some(Weight::from_millionths(millionths));
        }
        container.count = self.count;
        container.cost = self.cost;
        Ok(container)
    }
}

impl<U: Unit> Measure<U> {
    fn convert(self, to: Option<U>) -> Option<i64> {
        self.unit
            .map_or(Some(self.millionths), |from| Some(convert_inward(self.millionths, from, to?)))
    }
}
