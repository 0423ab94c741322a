use crate::folder::{Folder, workspace};

fn tables(folder: &Folder, names: &[&str]) -> String {
    let tables =
        names.iter().map(|name| format!("{name}\n{}", folder.untimed(&format!("out/{name}.csv"))));
    Vec::from_iter(tables).join("\n")
}

#[test]
fn a_small_reproduction_gives_the_same_tables_as_ever() {
    let folder = Folder::with(
        r#"(settings: "small.ron", seeds: "1-2", real_walls: [Ihha],
            baselines: [IhhaWithoutDiversity, IhhaWithoutAdjustment, IhhaWithoutTabu,
                        IhhaWithoutHeuristic, PlainGa, Tabu, Annealing])"#,
    );
    folder.write("small.ron", "(population: 20, generations: 10, tabu: (iterations: 20))");
    folder.ok("reproduce-paper study.ron -o out");
    insta::assert_snapshot!("audit", tables(&folder, &["audit-summary", "audit", "figure-9"]));
    insta::assert_snapshot!("small_comparison", tables(&folder, &["table-7", "real-rules"]));

    let page = folder.read("out/README.md");
    let links: Vec<_> =
        page.split("](").skip(1).map(|rest| rest.split(')').next().unwrap()).collect();
    assert!(links.len() > 80);
    assert!(links.iter().all(|link| folder.path("out").join(link).is_file()));
}

#[test]
#[ignore = "takes 200 runs with the paper's settings"]
fn table_1s_settings_fill_at_least_95_percent_in_each_class() {
    let folder = Folder::with(r#"(settings: "table1.ron", seeds: "1-5")"#);
    std::fs::copy(workspace().join("configs/table1.ron"), folder.path("table1.ron")).unwrap();
    folder.ok("reproduce-paper study.ron -o out");
    let names = ["table-1", "table-2", "table-3", "table-4", "table-5", "table-6"];
    insta::assert_snapshot!("tables_1_to_6", tables(&folder, &names));
    for name in &names[1..] {
        let table = folder.untimed(&format!("out/{name}.csv"));
        let ours = table.lines().last().unwrap().split(" | ").nth(4).unwrap();
        assert!(ours.parse::<f64>().unwrap() >= 95.0, "{table}");
    }
}
