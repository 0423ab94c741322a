//! The problem format. The doc comments become the descriptions in its schema.

use packing_model::{
    Container, Item, LengthUnit, Problem, Rules, Size, Units, Vertical, Weight, WeightUnit,
};
use schemars::JsonSchema;
use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::scalar::{Choice, Decimal, Id, Keyword, Whole, not_null};
use crate::equipment::Measure;
use crate::{ContainerSpec, Draft, Error};

/// Cargo, containers and loading rules. Numbers have at most six decimals.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(rename = "Problem", deny_unknown_fields, expecting = "an object with containers and items")]
pub(super) struct ProblemRecord {
    /// For editors; ignored.
    #[serde(rename = "$schema", skip_serializing)]
    #[schemars(with = "Option<String>")]
    _schema: Option<IgnoredAny>,
    /// Ignored.
    #[serde(rename = "note", skip_serializing)]
    #[schemars(with = "Option<Value>")]
    _note: Option<IgnoredAny>,
    /// For test tools; ignored.
    #[serde(rename = "expect", skip_serializing)]
    #[schemars(with = "Option<Value>")]
    _expect: Option<IgnoredAny>,
    /// Default: 1.
    #[serde(skip_serializing)]
    pub(super) format_version: Option<u32>,
    /// Of every size. Default: plain numbers.
    #[serde(skip_serializing_if = "Option::is_none")]
    length_unit: Option<Keyword<LengthUnit>>,
    /// Of every weight. Default: plain numbers.
    #[serde(skip_serializing_if = "Option::is_none")]
    weight_unit: Option<Keyword<WeightUnit>>,
    /// The kinds of container. May be left to the command line.
    #[serde(default)]
    containers: Vec<ContainerRecord>,
    /// The types of box.
    items: Vec<ItemRecord>,
    rules: Option<RulesRecord>,
}

/// A kind of container: an id and three inner sizes, or a preset.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(rename = "Container", deny_unknown_fields, expecting = "an object with an id and sizes")]
#[schemars(extend("anyOf" = [
    {"required": ["id", "length", "width", "height"]},
    {"required": ["preset"]},
]))]
struct ContainerRecord {
    /// A name from `ihha containers`, which supplies the keys that are left out.
    #[serde(skip_serializing)]
    preset: Option<String>,
    id: Option<Id>,
    length: Option<Decimal>,
    width: Option<Decimal>,
    height: Option<Decimal>,
    /// The payload. Default: no limit.
    #[serde(skip_serializing_if = "Option::is_none")]
    max_weight: Option<Decimal>,
    /// How many are at hand. Default: as many as needed.
    #[serde(skip_serializing_if = "Option::is_none")]
    count: Option<Whole<u32>>,
    /// The price of using one.
    #[serde(skip_serializing_if = "Option::is_none")]
    cost: Option<Decimal>,
    #[serde(skip_serializing_if = "Option::is_none")]
    door: Option<DoorRecord>,
}

/// The opening that every box passes, with the height that it has in the plan.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(rename = "Door", deny_unknown_fields, expecting = "an object with a width and a height")]
struct DoorRecord {
    width: Decimal,
    height: Decimal,
}

/// A type of box.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(rename = "Item", deny_unknown_fields, expecting = "an object with an id and sizes")]
struct ItemRecord {
    id: Id,
    length: Decimal,
    width: Decimal,
    height: Decimal,
    /// Boxes of this item. Default: 1.
    #[serde(default, deserialize_with = "not_null", skip_serializing_if = "Option::is_none")]
    #[schemars(with = "Whole<u32>")]
    quantity: Option<Whole<u32>>,
    /// Of one box. Default: 0.
    #[schemars(with = "Decimal")]
    #[serde(default, deserialize_with = "not_null", skip_serializing_if = "Option::is_none")]
    weight: Option<Decimal>,
    /// The sides that may point up. Default: all three.
    #[serde(skip_serializing_if = "Option::is_none")]
    vertical: Option<Vec<Keyword<Side>>>,
    /// The weight that may rest on one box; with 0, nothing may. Default: no limit.
    #[serde(skip_serializing_if = "Option::is_none")]
    max_load: Option<Decimal>,
    /// Whether it must stand on the floor. Default: false.
    #[serde(skip_serializing_if = "Option::is_none")]
    floor_only: Option<bool>,
    /// The delivery stop; 1 is unloaded first. Default: 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    stop: Option<Whole<u32>>,
    /// When not all fits, higher goes first. Default: 0.
    #[serde(skip_serializing_if = "Option::is_none")]
    priority: Option<Whole<i32>>,
}

/// The rules that hold in every container.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(rename = "Rules", deny_unknown_fields, expecting = "an object of rules")]
struct RulesRecord {
    /// The share of each base that rests on the floor or on box tops. Default: 1.
    #[schemars(range(min = 0, max = 1))]
    min_support: Option<Decimal>,
    /// The greatest distance of the centre of gravity from the floor's middle, as a share of the
    /// length and of the width. Default: no limit.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0, max = 1))]
    max_cog_offset: Option<Decimal>,
}

/// An index into length, width and height.
#[derive(Clone, Copy)]
struct Side(usize);

impl Choice for Side {
    const ALL: &'static [Self] = &[Self(0), Self(1), Self(2)];
    fn word(self) -> &'static str {
        ["length", "width", "height"][self.0]
    }
}

impl ProblemRecord {
    pub(super) fn into_draft(self) -> Result<Draft, Error> {
        let units = Units {
            length: self.length_unit.map(|unit| unit.0),
            weight: self.weight_unit.map(|unit| unit.0),
        };
        let mut draft = Draft::new(self.items.into_iter().map(Item::from).collect(), units);
        if let Some(rules) = self.rules {
            draft.rules.min_support = rules.min_support.map_or(draft.rules.min_support, Into::into);
            draft.rules.max_cog_offset = rules.max_cog_offset.map(Into::into);
        }
        let has_preset = self.containers.iter().any(|container| container.preset.is_some());
        if has_preset && units.length.is_none() {
            return Err(Error::invalid("a preset needs the key \"length_unit\"; add it"));
        }
        let specs = self.containers.into_iter().enumerate().map(|(index, container)| {
            container
                .into_spec()
                .map_err(|why| Error::invalid(format!("containers[{index}]: {why}")))
        });
        draft.set_containers(&specs.collect::<Result<Vec<_>, _>>()?)?;
        Ok(draft)
    }
}

impl ContainerRecord {
    fn into_spec(self) -> Result<ContainerSpec, Error> {
        fn plain<U>(value: Decimal) -> Measure<U> {
            Measure { millionths: value.0, unit: None }
        }
        let missing = |key: &str| Error::invalid(format!("the key {key:?} is missing; add it"));
        let mut spec = match &self.preset {
            Some(name) => ContainerSpec::preset(name)?,
            None if self.id.is_none() => return Err(missing("id")),
            None => ContainerSpec::default(),
        };
        for (axis, side) in [self.length, self.width, self.height].into_iter().enumerate() {
            let side = side.map(plain).or(spec.sides[axis]);
            spec.sides[axis] = Some(side.ok_or_else(|| missing(Side(axis).word()))?);
        }
        spec.id = self.id.map_or(spec.id, |id| id.0);
        spec.door = self.door.map(|door| [door.width, door.height].map(plain)).or(spec.door);
        spec.payload = self.max_weight.map(plain).or(spec.payload);
        spec.count = self.count.map(|count| count.0);
        spec.cost = self.cost.map(Into::into);
        Ok(spec)
    }
}

impl From<ItemRecord> for Item {
    fn from(record: ItemRecord) -> Self {
        let size = Size::new(record.length.into(), record.width.into(), record.height.into());
        let mut item = Self::new(record.id.0, size);
        item.quantity = record.quantity.map_or(item.quantity, |quantity| quantity.0);
        item.weight = record.weight.map_or(item.weight, Into::into);
        if let Some(sides) = record.vertical {
            let named = |axis: usize| sides.iter().any(|side| side.0.0 == axis);
            item.vertical = Vertical { length: named(0), width: named(1), height: named(2) };
        }
        item.max_load = record.max_load.map(Into::into);
        item.floor_only = record.floor_only.unwrap_or(item.floor_only);
        item.stop = record.stop.map_or(item.stop, |stop| stop.0);
        item.priority = record.priority.map_or(item.priority, |priority| priority.0);
        item
    }
}

impl From<&Problem> for ProblemRecord {
    fn from(problem: &Problem) -> Self {
        let Rules { min_support, max_cog_offset, .. } = problem.rules();
        Self {
            _schema: None,
            _note: None,
            _expect: None,
            format_version: None,
            length_unit: problem.units().length.map(Keyword),
            weight_unit: problem.units().weight.map(Keyword),
            containers: problem.containers().iter().map(Into::into).collect(),
            items: problem.items().iter().map(Into::into).collect(),
            rules: Some(RulesRecord {
                min_support: Some(min_support.into()),
                max_cog_offset: max_cog_offset.map(Into::into),
            }),
        }
    }
}

impl From<&Container> for ContainerRecord {
    fn from(container: &Container) -> Self {
        let [length, width, height] = container.size.sides().map(|side| Some(side.into()));
        Self {
            preset: None,
            id: Some(Id(container.id.clone())),
            length,
            width,
            height,
            max_weight: container.max_weight.map(Into::into),
            count: container.count.map(Whole),
            cost: container.cost.map(Into::into),
            door: (container.door)
                .map(|door| DoorRecord { width: door.width.into(), height: door.height.into() }),
        }
    }
}

impl From<&Item> for ItemRecord {
    fn from(item: &Item) -> Self {
        let [length, width, height] = item.size.sides().map(Into::into);
        let may_point_up = [item.vertical.length, item.vertical.width, item.vertical.height];
        let sides = Side::ALL.iter().filter(|side| may_point_up[side.0]).copied().map(Keyword);
        Self {
            id: Id(item.id.clone()),
            length,
            width,
            height,
            quantity: Some(Whole(item.quantity)),
            weight: (item.weight != Weight::ZERO).then(|| item.weight.into()),
            vertical: (item.vertical != Vertical::ANY).then(|| sides.collect()),
            max_load: item.max_load.map(Into::into),
            floor_only: item.floor_only.then_some(true),
            stop: (item.stop != 1).then_some(Whole(item.stop)),
            priority: (item.priority != 0).then_some(Whole(item.priority)),
        }
    }
}
