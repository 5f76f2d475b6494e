# What derives from the reference page of the typed IR.

.PHONY: ir-docs

ir-docs: $(COMMAND) ## rewrite the examples in docs/ir.md, and the JSON Schema from its grammar
	@MLFRONT=$(abspath $(COMMAND)) $(PYTHON) tools/irdoc examples > $(BUILD)/ir.md
	@$(PYTHON) tools/irdoc schema > $(BUILD)/ir.schema.json
	@cp $(BUILD)/ir.md $(BUILD)/ir.schema.json docs
