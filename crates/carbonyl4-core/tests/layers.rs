//! Imports go one way, in this crate and in the extension's monitors.

use std::path::{Path, PathBuf};

fn files_in(folder: &Path) -> Vec<PathBuf> {
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files_in(&path) } else { vec![path] }).collect()
}

/// The layers are the modules that `root` lists, and their paths start with `prefix`. One may import from itself, and
/// from those below it.
fn check_layers(root: &str, prefix: &str) {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join(root);
    let list = std::fs::read_to_string(&root).unwrap();
    let layers: Vec<_> = list.lines().filter_map(|line| line.strip_prefix("mod ")?.strip_suffix(';')).collect();
    let mut imports = 0;
    for (height, layer) in layers.iter().enumerate() {
        for path in files_in(&root.with_file_name(layer)) {
            let text = std::fs::read_to_string(&path).unwrap();
            assert!(!text.contains("super::super"), "{} hides an import", path.display());
            let code = text.lines().filter(|line| !line.trim_start().starts_with("//"));
            for imported in code.flat_map(|line| line.split(prefix).skip(1)) {
                let name = imported.split([':', ';']).next().unwrap();
                assert!(name == *layer || layers[..height].contains(&name), "{} imports {imported}", path.display());
                imports += 1;
            }
        }
    }
    assert!(imports > 10);
}

#[test]
fn each_layer_imports_only_from_those_below_it() {
    check_layers("src/lib.rs", "crate::");
}

#[test]
fn so_does_each_layer_of_monitors() {
    check_layers("../../src/monitor/mod.rs", "crate::monitor::");
}
