use packing_io::{Draft, Error};
use packing_model::{Item, LengthUnit, Size, Units, Weight, WeightUnit};

const METRIC: Units =
    Units { length: Some(LengthUnit::Centimetre), weight: Some(WeightUnit::Kilogram) };

fn container(spec: &str, units: Units) -> Result<String, Error> {
    let mut item = Item::new("box", Size::whole(1, 1, 1));
    item.weight = Weight::whole(1);
    let mut draft = Draft::new(vec![item], units);
    draft.set_containers(&[spec.parse()?])?;
    let found = &draft.containers[0];
    let door = found.door.map(|door| (door.width, door.height));
    Ok(format!(
        "{} {} {:?}",
        found.id,
        found.size,
        (door, found.max_weight, found.count, found.cost)
    ))
}

#[test]
fn a_spec_is_converted_to_the_cargos_units() {
    for (spec, expected) in [
        ("40' HQ", "40hc 1203.2 × 235 × 269.3 (Some((233.8, 258.5)), Some(26540), None, None)"),
        (
            "2x20ft,payload=21.75t,door=none,cost=1900",
            "20ft 589.8 × 235 × 239.2 (None, Some(21750), Some(2), Some(1900))",
        ),
        (
            "53ft",
            "53ft 1600.2 × 254 × 274.32 (Some((248.92, 274.32)), Some(20411.65665), None, None)",
        ),
        ("eur-pallet,height=1.6m", "eur-pallet 120 × 80 × 160 (None, Some(1500), None, None)"),
        ("5.87x2.33x2.2m,name=box,count=3", "box 587 × 233 × 220 (None, None, Some(3), None)"),
    ] {
        assert_eq!(container(spec, METRIC).unwrap(), expected);
    }
}

#[test]
fn an_inexact_conversion_never_adds_room() {
    let imperial = Units { length: Some(LengthUnit::Inch), weight: Some(WeightUnit::Pound) };
    let expected =
        "20ft 232.204 × 92.519 × 94.173 (Some((92.047, 89.763)), Some(62126.265), None, None)";
    assert_eq!(container("20ft", imperial).unwrap(), expected);
}

#[test]
fn a_wrong_spec_names_the_mend() {
    for (spec, units, words) in [
        ("40hx", METRIC, "did you mean \"40hc\"?"),
        ("40hc,cont=2", METRIC, "did you mean \"count\"?"),
        ("40hc,count=0", METRIC, "a whole number from 1"),
        ("587x0x220cm", METRIC, "is not above 0"),
        ("eur-pallet", METRIC, "eur-pallet,height=150cm"),
        ("40hc", Units::default(), "--unit"),
        ("40hc", Units { weight: None, ..METRIC }, "--weight-unit"),
    ] {
        let error = container(spec, units).unwrap_err().to_string();
        assert!(error.contains(words), "{error}");
    }
}
