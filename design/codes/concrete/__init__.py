"""The concrete code, by the chapters of 2023, in kgf and cm. Where that of 2011 differs, its form stands beside."""
