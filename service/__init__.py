"""The HTTP service. Its interface is `paronyms serve` and the routes; app.py is the place to start reading."""
