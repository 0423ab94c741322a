//! The grid of a sweep. It knows no setting by name, so a new one can be swept at once.

use std::collections::HashSet;
use std::fmt;

use anyhow::Result;
use br_bench::SettingsError;
use ihha_ga::Config;
use ron::value::RawValue;
use serde::de::{MapAccess, Visitor};
use serde::{Deserialize, Deserializer};
use serde_json::Value;

use crate::config::Source;

const MOST_POINTS: usize = 100_000;

/// The axes in the order written. Values stay as slices of the file, which gives errors their line.
#[derive(Default)]
pub(super) struct Grid<'a>(Vec<(&'a str, Vec<&'a RawValue>)>);

/// One value from each axis.
#[derive(Clone)]
pub(super) struct Point {
    pub(super) values: Vec<String>,
    pub(super) config: Config,
}

impl Grid<'_> {
    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(name, _)| *name)
    }

    /// Every combination, validated, with the last axis counting fastest. No axes give `base` alone.
    pub(super) fn points(&self, base: &Config, source: &Source) -> Result<Vec<Point>> {
        let fault = |part: &str, message: String| {
            source.fault(SettingsError::at_part(&source.text, part, message))
        };
        let mut combinations: Vec<(Vec<&str>, Config)> = vec![(Vec::new(), base.clone())];
        for (axis, (name, values)) in self.0.iter().enumerate() {
            if self.names().take(axis).any(|earlier| earlier == *name) {
                return Err(fault(name, format!("{name:?} is in the grid twice; remove one")));
            }
            if !(1..=MOST_POINTS).contains(&(values.len() * combinations.len())) {
                return Err(fault(name, format!("the grid must have 1 to {MOST_POINTS} points")));
            }
            let mut seen = HashSet::new();
            for text in values.iter().map(|value| value.trim().get_ron()) {
                if !seen
                    .insert(text.parse().map_or(text.to_owned(), |number: f64| number.to_string()))
                {
                    return Err(fault(text, format!("{name} has {text} twice; remove one")));
                }
            }
            let mut longer = Vec::new();
            for (texts, config) in &combinations {
                for text in values.iter().map(|value| value.trim().get_ron()) {
                    let config = with_value(config, name, text).map_err(|it| fault(text, it))?;
                    longer.push(([&texts[..], &[text]].concat(), config));
                }
            }
            combinations = longer;
        }
        let points = combinations.into_iter().map(|(texts, config)| {
            config.validate().map_err(|error| {
                match self.names().position(|name| name.rsplit('.').next() == Some(error.field())) {
                    Some(axis) => fault(texts[axis], error.to_string()),
                    None => source.fault_at_key(error.field(), &error),
                }
            })?;
            Ok(Point { values: texts.into_iter().map(String::from).collect(), config })
        });
        points.collect()
    }
}

fn with_value(config: &Config, name: &str, text: &str) -> Result<Config, String> {
    let mut tree = serde_json::json!(config);
    let Some(slot) =
        tree.pointer_mut(&format!("/{}", name.replace('.', "/"))).filter(|it| !it.is_object())
    else {
        let known: Vec<String> =
            crate::config::settings(config).into_iter().map(|(name, _)| name).collect();
        return Err(br_bench::unknown_name(&name.escape_debug().to_string(), &known));
    };
    let kind = match slot {
        Value::Bool(_) => "true or false",
        Value::Number(number) if number.is_u64() => "a whole number, not negative",
        _ => "a number",
    };
    let wrong = || format!("{name} is {}; give {kind}", text.escape_debug());
    *slot = ron::from_str(text).map_err(|_| wrong())?;
    serde_json::from_value(tree).map_err(|_| wrong())
}

impl<'de: 'a, 'a> Deserialize<'de> for Grid<'a> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Self::default())
    }
}

impl<'de: 'a, 'a> Visitor<'de> for Grid<'a> {
    type Value = Self;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a grid, such as {\"population\": [50, 200]}")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(axis) = map.next_entry()? {
            self.0.push(axis);
        }
        Ok(self)
    }
}
