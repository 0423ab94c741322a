//! The text of a [`ContainerSpec`].

use std::str::FromStr;

use packing_model::{Length, LengthUnit};

use super::{ContainerSpec, Measure};
use crate::Error;
use crate::error::{quoted, suggest};
use crate::units::Unit;

const SETTINGS: [&str; 8] =
    ["count", "payload", "cost", "length", "width", "height", "door", "name"];
const TIMES: [char; 4] = ['x', 'X', '×', '*'];

impl FromStr for ContainerSpec {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let mut parts = text.split([',', ':']).map(str::trim);
        let head = parts.next().unwrap_or_default();
        let settings = parts.map(|part| part.split_once('=').ok_or(part));
        let settings: Vec<_> = settings.collect::<Result<_, _>>().map_err(|part| {
            Error::invalid(format!(
                "{} is not a setting; write them as in 40hc,count=2,payload=24t,cost=3100, with a \
                 point for decimals",
                quoted(part)
            ))
        })?;
        let mut spec = kind(head)?;
        for (key, value) in settings {
            apply(&mut spec, &key.trim().to_lowercase(), value.trim())?;
        }
        Ok(spec)
    }
}

/// A preset or sizes, perhaps after a count.
fn kind(text: &str) -> Result<ContainerSpec, Error> {
    match (text.split(TIMES).count(), text.split_once(TIMES)) {
        (3, _) => {
            let sides = sides::<3>(text, "587x233x220cm")?.map(Some);
            Ok(ContainerSpec { id: text.to_owned(), sides, ..ContainerSpec::default() })
        }
        (2 | 4, Some((number, rest))) if number.trim().parse::<u32>().is_ok() => {
            let spec = kind(rest.trim()).or_else(|_| ContainerSpec::preset(text))?;
            Ok(ContainerSpec { count: Some(count(number.trim())?), ..spec })
        }
        _ => ContainerSpec::preset(text),
    }
}

fn apply(spec: &mut ContainerSpec, key: &str, value: &str) -> Result<(), Error> {
    let none = value.eq_ignore_ascii_case("none");
    match key {
        "count" => spec.count = Some(count(value)?),
        "payload" | "max_weight" => spec.payload = (!none).then(|| measure(value)).transpose()?,
        "cost" => spec.cost = Some(value.parse().map_err(|error| wrong(value, error))?),
        "length" => spec.sides[0] = Some(measure(value)?),
        "width" => spec.sides[1] = Some(measure(value)?),
        "height" => spec.sides[2] = Some(measure(value)?),
        "door" => spec.door = (!none).then(|| sides(value, "233x228cm")).transpose()?,
        "name" | "id" => spec.id = value.to_owned(),
        _ => return Err(wrong(key, format!("is not a setting; {}", suggest(key, SETTINGS)))),
    }
    Ok(())
}

fn count(text: &str) -> Result<u32, Error> {
    let count = text.parse().ok().filter(|&count| count > 0);
    count.ok_or_else(|| wrong(text, "is not a count; give a whole number from 1"))
}

/// Lengths joined by `x`. The unit of the last serves those that have none.
fn sides<const N: usize>(text: &str, example: &str) -> Result<[Measure<LengthUnit>; N], Error> {
    let sides = text.split(TIMES).map(measure).collect::<Result<Vec<_>, _>>()?;
    let sides: [Measure<LengthUnit>; N] =
        sides.try_into().map_err(|_| wrong(text, format!("is not {N} sizes like {example}")))?;
    Ok(sides.map(|side| Measure { unit: side.unit.or(sides[N - 1].unit), ..side }))
}

fn measure<U: Unit>(text: &str) -> Result<Measure<U>, Error> {
    let text = text.trim();
    let end = text.find(|letter| !matches!(letter, '0'..='9' | '.' | '-')).unwrap_or(text.len());
    let (number, word) = text.split_at(end);
    let millionths = number.parse::<Length>().map_err(|error| wrong(text, error))?.millionths();
    if millionths <= 0 {
        return Err(wrong(text, "is not above 0"));
    }
    let unknown = || wrong(word.trim(), format!("is not a unit; {}", suggest(word, U::symbols())));
    let unit = (!word.is_empty()).then(|| U::parse(word).ok_or_else(unknown)).transpose()?;
    Ok(Measure { millionths, unit })
}

fn wrong(text: &str, why: impl std::fmt::Display) -> Error {
    Error::invalid(format!("{} {why}", quoted(text)))
}
