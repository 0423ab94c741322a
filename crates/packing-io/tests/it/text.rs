use packing_io::{CargoList, Error, ListOptions, limits};

use crate::reading::{cargo, read, read_with, reads, refuses};

#[test]
fn any_usual_separator_is_found() {
    let lists = [
        "sep=;\nSKU;L;W;H\nA;6,5;4;3",
        "SKU\tL\tW\tH\rA\t6,5\t4\t3\r",
        "| SKU | L | W | H |\n|---|--:|--:|--:|\n| A | 6.5 | 4 | 3 |",
        "SKU   L     W   H\nA     6.5   4   3",
        "SKU L W H\nA 6.5 4 3",
        "\"SKU\", \"L\", \"W\", \"H\"\n\"A\", \"6,5\", \"4\", \"3\"",
        "ACME, Ltd, London, UK\nSKU;L;W;H\nA;6,5;4;3",
        "```csv\nSKU,L,W,H\nA,6.5,4,3\n```",
    ];
    reads(&lists.map(|list| (list, "1 A 6.5x4x3")));
}

#[test]
fn code_pages_are_detected_or_named() {
    for (encoding, text, id) in [
        (encoding_rs::GBK, "货号,长,宽,高\n椅子,6,4,3", "椅子"),
        (encoding_rs::BIG5, "貨號,長,寬,高\n椅子,6,4,3", "椅子"),
        (encoding_rs::WINDOWS_1252, "Artikel;Länge;Breite;Höhe\nTür;6;4;3", "Tür"),
        (encoding_rs::MACINTOSH, "Artikel;Länge;Breite;Höhe\nTür;6;4;3", "Tür"),
        (encoding_rs::WINDOWS_1252, "SKU,Size\nA,6×4×3", "A"),
    ] {
        assert_eq!(cargo(&read(encoding.encode(text).0)), format!("1 {id} 6x4x3"), "{text}");
    }
    let (bytes, ..) = encoding_rs::ISO_8859_7.encode("SKU,L,W,H\nΩ,6,4,3");
    assert_eq!(cargo(&read_with(bytes, |it| it.encoding = Some("greek".into()))), "1 Ω 6x4x3");
}

#[test]
fn a_code_page_that_no_known_word_bears_out_gets_a_warning() {
    let warnings =
        |list: CargoList| list.warnings.iter().map(|it| it.to_string()).collect::<String>();
    let unsure = encoding_rs::GBK.encode("SKU,L,W,H\n丰杭,6,4,3").0;
    assert!(warnings(read(&unsure)).contains("--encoding"));
    assert_eq!(warnings(read_with(&unsure, |it| it.encoding = Some("gbk".into()))), "");
    assert_eq!(warnings(read(encoding_rs::GBK.encode("货号,长,宽,高\n丰杭,6,4,3").0)), "");
    assert_eq!(warnings(read("SKU,L,W,H\n丰杭,6,4,3")), "");
}

#[test]
fn what_is_no_table_is_named() {
    refuses(&[
        ("", "is empty"),
        ("%PDF-1.7", "is a PDF"),
        ("<html><table></table></html>", "a web page"),
        ("SKU,L,W,H\nA\0,6,4,3", "line 2 has a zero byte"),
        ("SKU,L,W,H\n\"A,6,4,3\nB,6,4,3\n", "row 2 opens a quote"),
        ("Dear Sir,\nplease find the list attached.", "no column was found"),
    ]);
}

#[test]
fn input_past_a_limit_is_refused() {
    for bytes in [vec![b'a'; limits::INPUT_BYTES + 1], "1,".repeat(limits::COLUMNS + 1).into()] {
        let outcome = CargoList::read(&bytes, &ListOptions::default());
        assert!(matches!(outcome, Err(Error::TooLarge { .. })));
    }
}
