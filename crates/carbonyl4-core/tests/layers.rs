//! Imports go one way.

use std::path::Path;

#[test]
fn each_layer_imports_only_from_those_below_it() {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let root = std::fs::read_to_string(source.join("lib.rs")).unwrap();
    let layers: Vec<_> = root.lines().filter_map(|line| line.strip_prefix("mod ")?.strip_suffix(';')).collect();
    let mut imports = 0;
    for (height, layer) in layers.iter().enumerate() {
        for file in source.join(layer).read_dir().unwrap() {
            let path = file.unwrap().path();
            let text = std::fs::read_to_string(&path).unwrap();
            let code = text.lines().filter(|line| !line.trim_start().starts_with("//"));
            for imported in code.flat_map(|line| line.split("crate::").skip(1)) {
                let is_allowed = layers[..=height].iter().any(|lower| imported.starts_with(&format!("{lower}::")));
                assert!(is_allowed, "{} imports {imported}", path.display());
                imports += 1;
            }
        }
    }
    assert!(imports > 20);
}
