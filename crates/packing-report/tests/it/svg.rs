use crate::plans::{awkward, chairs};

fn texts(svg: &str) -> Vec<String> {
    let document = roxmltree::Document::parse(svg).expect("the picture is well-formed XML");
    assert!(document.descendants().all(|node| !matches!(node.tag_name().name(), "script" | "img")));
    let texts = document.descendants().filter(|node| node.has_tag_name("text"));
    texts.map(|node| node.text().unwrap().to_owned()).collect()
}

#[test]
fn a_picture_has_its_caption_legend_and_leftovers() {
    let (problem, plan) = chairs();
    assert_eq!(
        texts(&packing_report::svg(&problem, &plan)),
        ["Container 1 of 1: van, 24 boxes, 18.3% full", "Door", "24 × CH-110", "Left out: 3 boxes"]
    );
}

#[test]
fn names_stay_text() {
    let (problem, plan) = awkward();
    let texts = texts(&packing_report::load_svg(&problem, &plan.loads[0], "<b>\u{0}&"));
    assert_eq!(texts[0], "<b> &");
    assert!(texts.contains(&"1 × <!--<script>".to_owned()));
}
