"""Put records on paper. Everything here is in paper millimetres, y up, origin at the lower left."""
