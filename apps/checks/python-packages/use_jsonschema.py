import jsonschema

SCHEMA = {
    "required": ["name"],
    "properties": {"name": {"pattern": "^[a-z]+$"}, "sizes": {"items": {"$ref": "#/$defs/size"}, "uniqueItems": True}},
    "$defs": {"size": {"type": "number", "minimum": 0}},
}
jsonschema.validate({"name": "fig"}, SCHEMA)
for error in jsonschema.Draft202012Validator(SCHEMA).iter_errors({"name": "Fig", "sizes": [1, -1, 1]}):
    print(error.json_path, error)
