//! Seeded property tests.

use packing_io::{CargoList, ListOptions, read_plan, read_problem};
use packing_model::{Item, Length, Size, Vertical, Weight};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};

use crate::reading::{lines, read};

const HEADERS: [[&str; 8]; 5] = [
    ["SKU", "Length", "Width", "Height", "Quantity", "Unit weight", "This side up", "Stackable"],
    ["Artikel", "Länge", "Breite", "Höhe", "Menge", "Einzelgewicht", "Nicht kippen", "Stapelbar"],
    [
        "Référence",
        "Longueur",
        "Largeur",
        "Hauteur",
        "Quantité",
        "Poids unitaire",
        "Debout",
        "Gerbable",
    ],
    ["Código", "Largo", "Ancho", "Alto", "Cajas", "Peso unitario", "Este lado arriba", "Apilable"],
    ["货号", "长", "宽", "高", "箱数", "单箱重量", "此面向上", "可堆叠"],
];
const ANSWERS: [[&str; 2]; 5] =
    [["no", "yes"], ["NEIN", "JA"], ["Non", "Oui"], ["0", "1"], ["否", "是"]];

#[derive(Clone, Debug)]
struct Dialect {
    language: usize,
    separator: char,
    line_end: &'static str,
    order: Vec<usize>,
    encoding: usize,
    decimal_comma: bool,
    groups_thousands: bool,
    units_in_cells: bool,
    shouts: bool,
    has_title: bool,
    has_total: bool,
}

prop_compose! {
    fn dialect()(
        language in 0..HEADERS.len(),
        separator in select(&[',', ';', '\t', '|'][..]),
        line_end in select(&["\n", "\r\n", "\r", "\n\n"][..]),
        order in Just((0..8).collect::<Vec<_>>()).prop_shuffle(),
        encoding in 0..4_usize,
        flags in any::<[bool; 6]>(),
    ) -> Dialect {
        let [decimal_comma, groups_thousands, units_in_cells, shouts, has_title, has_total] = flags;
        Dialect {
            language, separator, line_end, order, encoding, decimal_comma, groups_thousands,
            units_in_cells, shouts, has_title, has_total,
        }
    }
}

prop_compose! {
    fn item()(
        name in "[0-9A-Z][0-9a-z ,;\"-]{0,8}",
        tenths in [50..20_000_i64, 50..20_000, 50..20_000],
        quantity in 1..3_000_u32,
        grams in 1..200_000_i64,
        (upright, stackable) in any::<(bool, bool)>(),
    ) -> Item {
        let size = Size::from(tenths.map(|tenths| Length::from_millionths(tenths * 100_000)));
        let mut item = Item::new(name, size);
        item.quantity = quantity;
        item.weight = Weight::from_millionths(grams * 1_000);
        item.vertical = if upright { Vertical::UPRIGHT } else { Vertical::ANY };
        item.max_load = (!stackable).then_some(Weight::ZERO);
        item
    }
}

impl Dialect {
    fn number(&self, value: impl ToString, unit: &str) -> String {
        let [decimal, group] = if self.decimal_comma { [",", "."] } else { [".", ","] };
        let text = value.to_string();
        let whole = text.find('.').unwrap_or(text.len());
        let mut text = text.replace('.', decimal);
        if self.groups_thousands && whole > 3 {
            text.insert_str(whole - 3, group);
        }
        if self.units_in_cells { format!("{text} {unit}") } else { text }
    }

    fn line(&self, cells: [String; 8]) -> String {
        let quoted = self.order.iter().map(|&column| match &cells[column] {
            cell if cell.contains([self.separator, '"']) => {
                format!("\"{}\"", cell.replace('"', "\"\""))
            }
            cell => cell.clone(),
        });
        quoted.collect::<Vec<_>>().join(&self.separator.to_string()) + self.line_end
    }

    fn write(&self, items: &[Item]) -> Vec<u8> {
        let units = ["", " (mm)", " (mm)", " (mm)", "", " (kg)", "", ""];
        let header = std::array::from_fn(|column| {
            let unit = if self.units_in_cells { "" } else { units[column] };
            let header = format!("{}{unit}", HEADERS[self.language][column]);
            if self.shouts { header.to_uppercase() } else { header }
        });
        let mut text =
            if self.has_title { format!("ACME, order 12{}", self.line_end) } else { String::new() };
        text += &self.line(header);
        let answer = |yes: bool| ANSWERS[self.language][usize::from(yes)].to_owned();
        for item in items {
            let [length, width, height] = item.size.sides().map(|side| self.number(side, "mm"));
            let (quantity, weight) =
                (self.number(item.quantity, ""), self.number(item.weight, "kg"));
            let (upright, stackable) = (item.vertical != Vertical::ANY, item.max_load.is_none());
            let id = item.id.clone();
            text += &self.line([
                id,
                length,
                width,
                height,
                quantity,
                weight,
                answer(upright),
                answer(stackable),
            ]);
        }
        if self.has_total {
            let mut cells: [String; 8] = Default::default();
            cells[0] = "Total".into();
            cells[4] = self.number(items.iter().map(|item| item.quantity).sum::<u32>(), "");
            text += &self.line(cells);
        }
        let code_page =
            if self.language == 4 { encoding_rs::GBK } else { encoding_rs::WINDOWS_1252 };
        match self.encoding {
            0 => text.into(),
            1 => format!("\u{feff}{text}").into(),
            2 => format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
            _ => code_page.encode(&text).0.into(),
        }
    }
}

fn read_as_anything(bytes: &[u8]) {
    let options = ListOptions::default();
    if let Ok(mut list) = CargoList::read(bytes, &options) {
        assert!(!list.faults.is_empty() || !list.items.is_empty());
        let _ = list.set_quantities(bytes, &options);
    }
    let _ = (packing_io::is_problem(bytes), read_problem(bytes), read_plan(bytes));
}

const PIECES: &[&str] = &[
    "\n",
    "\n",
    ",",
    ";",
    "\t",
    "\"",
    " ",
    "x",
    "×",
    "/",
    "-",
    ".",
    "'",
    "(",
    ")",
    "0",
    "1",
    "200",
    "½",
    "e+9",
    "99999999999",
    "cm",
    "ft",
    "kg",
    "Size",
    "L",
    "H",
    "Total",
    "Qty",
    "C/No",
    "箱",
    "İ",
    "é",
];

proptest! {
    #![proptest_config(Config {
        cases: 300,
        rng_seed: RngSeed::Fixed(5),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn a_cargo_reads_back_equal_in_any_dialect(
        mut items in prop::collection::vec(item(), 1..6),
        dialect in dialect(),
    ) {
        for (number, item) in items.iter_mut().enumerate() {
            item.id += &format!("#{number}");
        }
        let list = read(dialect.write(&items));
        // Only a list with no decimal that shows its mark may be in doubt.
        let shows_mark = |item: &Item| item.size.sides().iter().any(|it| it.millionths() % 1_000_000 > 0);
        if items.iter().any(shows_mark) || list.faults.is_empty() {
            prop_assert_eq!(lines(&list.faults), "");
            prop_assert_eq!(list.items, items);
        } else {
            prop_assert!(lines(&list.faults).contains("--decimal-mark"));
        }
    }

    #[test]
    fn arbitrary_bytes_never_panic(bytes in prop::collection::vec(any::<u8>(), 0..200)) {
        read_as_anything(&bytes);
    }

    #[test]
    fn a_mangled_file_never_panics(
        original in select(vec![
            packing_io::template_csv(),
            "C/No;SKU;Size;G.W.;CBM;Unit;Remarks\n1-4;A;6x4x3;9;1;cm;upright\nTotal;;;9\n",
            "A,6,4,3,2,1.5\nB,6 ft 1 in,4,3,2,1.5\n",
            include_str!("../fixtures/plan-v1.json"),
        ]),
        edits in prop::collection::vec((any::<Index>(), 0..4_usize, select(PIECES)), 1..12),
    ) {
        let mut letters: Vec<char> = original.chars().collect();
        for (place, removed, piece) in edits {
            let start = place.index(letters.len());
            letters.splice(start..letters.len().min(start + removed), piece.chars());
        }
        read_as_anything(String::from_iter(letters).as_bytes());
    }
}
