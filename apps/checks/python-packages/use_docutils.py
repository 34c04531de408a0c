from docutils.core import publish_parts

print(publish_parts("Figs\n====\n\nSome *ripe* `fruit <https://example.com>`_.\n\n- a\n- b\n\n.. note:: Cool\n", writer_name="html5")["html_body"])
