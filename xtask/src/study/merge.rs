use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use serde::de::DeserializeOwned;

use super::Provenance;
use super::journal::{Contents, Header};
use crate::config::Numbers;

/// The records of all tasks, in order, if `folder` has each shard of `study` once and finished.
pub(super) fn shards<R: DeserializeOwned>(
    folder: &Path,
    study: &Header,
) -> Result<(Provenance, Vec<R>)> {
    let shards = read_all::<R>(folder)?;
    let Some((first_path, first)) = shards.first() else {
        bail!("there are no shards in {}; run with --shard K/N first", folder.display());
    };
    let (count, mut provenance) = (first.header.shard.count, first.header.provenance.clone());
    let mut seen = BTreeMap::new();
    for (path, Contents { header, records }) in &shards {
        let (name, other, shard) = (path.display(), first_path.display(), header.shard);
        ensure!(
            header.is_same_study(study),
            "{name} is of another config, or had other options; remove it, or merge with those"
        );
        ensure!(
            shard.count == count,
            "{name} and {other} split the study differently; keep one split"
        );
        ensure!(
            header.provenance.commit == provenance.commit,
            "{name} and {other} are of different commits; run one again, with --fresh"
        );
        if let Some(twin) = seen.insert(shard.number, path) {
            bail!("shard {shard} is in both {} and {name}; remove one", twin.display());
        }
        ensure!(
            records.keys().copied().eq(shard.tasks(header.tasks)),
            "shard {shard} is unfinished; run --shard {shard} again to resume it"
        );
    }
    let missing: Vec<_> =
        (1..=count).filter(|it| !seen.contains_key(it)).map(|it| it as u32).collect();
    ensure!(missing.is_empty(), "shards are missing: {} of {count}; run those", Numbers(missing));

    let machines: BTreeSet<_> = shards.iter().map(|it| &*it.1.header.provenance.hardware).collect();
    provenance.hardware = Vec::from_iter(machines).join("; ");
    provenance.command += &format!(" --shard K/{count}");
    let records: BTreeMap<_, _> = shards.into_iter().flat_map(|(_, shard)| shard.records).collect();
    Ok((provenance, records.into_values().collect()))
}

fn read_all<R: DeserializeOwned>(folder: &Path) -> Result<Vec<(PathBuf, Contents<R>)>> {
    let entries = std::fs::read_dir(folder).into_iter().flatten().flatten();
    let paths: BTreeSet<_> = entries.map(|entry| entry.path()).collect();
    let mut shards = Vec::new();
    for path in paths.into_iter().filter(|path| path.extension() == Some("jsonl".as_ref())) {
        let read = || Contents::parse(&std::fs::read(&path)?);
        let contents = read().with_context(|| format!("cannot read {}", path.display()))?;
        shards.extend(contents.map(|contents| (path, contents)));
    }
    Ok(shards)
}
